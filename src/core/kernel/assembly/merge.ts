// A k-way merge of frames that stops whenever it needs the host, and goes on where it left off.
import { copy } from './bytes';
import { recordLengthOf } from './frames';
import { admits, beginGroups, noteWritten } from './groups';
import { mergePair, pairLength } from './pair';
import { beginSources, ENDED, FLAGS, FRAME, FRAME_END, indexOf, isBare, loadHead, sourceAt } from './sources';
import { followStreak, streakLength } from './streak';
import { buildTree, replay } from './tree';

const DONE = -1;
const FULL = -2;
/** So many wins in a row are rarely chance, even between two sources. */
const STREAK: u32 = 10;

/** What the last call of `merge` did. */
export let outputEnd: usize = 0;
export let written: u32 = 0;
export let dropped: u32 = 0;

let count: u32 = 0;
let loaded: u32 = 0;
let emitsFrames: bool = false;
let isSelective: bool = false;
let winner: usize = 0;
/** Whether the winner's head has been merged, and its next one has yet to play. */
let isSpent = false;

/** `table` is 80 bytes for each source and for one more. */
export function beginMerge(
  table: usize,
  sources: u32,
  verbatim: bool,
  bare: bool,
  sharedPrefix: u32,
  frames: bool,
  unique: bool,
  mode: bool,
): void {
  beginSources(table, sources + 1, verbatim, bare, sharedPrefix);
  beginGroups(sourceAt(sources), unique, mode);
  count = sources;
  loaded = 0;
  winner = 0;
  isSpent = false;
  emitsFrames = frames || bare;
  isSelective = unique || mode;
}

/** Merges into `[out, limit)`. Returns DONE, FULL, or the index of a source that needs frames. */
export function merge(out: usize, limit: usize): i32 {
  written = dropped = 0;
  if (isBare && count === 2 && !isSelective) {
    out = mergePair(sourceAt(0), sourceAt(1), out, limit);
    written = pairLength;
    // The tree starts afresh on what is left, and finds out what is needed.
    loaded = 0;
    winner = 0;
    isSpent = false;
  }
  outputEnd = out;
  for (; loaded < count; loaded++) if (!loadHead(sourceAt(loaded))) return loaded;
  let source = winner ? winner : buildTree(sourceAt(count + 1), count);
  let spent = isSpent;
  let status = DONE;
  let wins: u32 = 0;
  for (;;) {
    if (spent) {
      if (!inline.always(loadHead(source))) {
        status = indexOf(source);
        break;
      }
      const next = replay(source);
      wins = select<u32>(wins + 1, 0, next === source);
      source = next;
      spent = false;
    }
    if (load<u32>(source, FLAGS) === ENDED) break;
    const frame = load<usize>(source, FRAME);
    const frameEnd = load<usize>(source, FRAME_END);
    if (isSelective && !admits(source)) {
      dropped++;
    } else {
      const length = emitsFrames ? <u32>(frameEnd - frame) : recordLengthOf(frame);
      if (length > limit - out) {
        status = FULL;
        break;
      }
      copy(out, frameEnd - length, length);
      out += length;
      written++;
      noteWritten();
    }
    store<usize>(source, frameEnd, FRAME);
    spent = true;
    if (wins >= STREAK && !isSelective) {
      out = followStreak(source, out, limit, emitsFrames);
      written += streakLength;
      wins = 0;
    }
  }
  winner = source;
  isSpent = spent;
  outputEnd = out;
  return status;
}
