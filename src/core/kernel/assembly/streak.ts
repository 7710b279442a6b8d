// On input that is nearly sorted, or has few distinct keys, one source wins for long stretches. Its frames then
// need to beat only the best of the other heads, and the tree is left alone until one does not.
import { compareBytes, copy } from './bytes';
import { endOf, keyLengthOf, keyOf, recordLengthOf } from './frames';
import { contentLengthOf, lineEndOf } from './lines';
import {
  beats,
  ENDED,
  FLAGS,
  FRAME,
  isBare,
  isVerbatim,
  KEY,
  KEY_LENGTH,
  sharedPrefix,
  WINDOW_END,
} from './sources';
import { loserAt, parentOf } from './tree';

/** How many records the last call of `followStreak` wrote. */
export let streakLength: u32 = 0;

/** Writes the winner's frames, from its next one on, for as long as they are sure to win. Returns the new `out`. */
export function followStreak(source: usize, out: usize, limit: usize, emitsFrames: bool): usize {
  streakLength = 0;
  const rival = runnerUp(source);
  const rivalKey = rival ? load<usize>(rival, KEY) : 0;
  const rivalLength = rival ? load<u32>(rival, KEY_LENGTH) : 0;
  const winsTies = i32(source < rival);
  const windowEnd = load<usize>(source, WINDOW_END);
  let frame = load<usize>(source, FRAME);
  let count: u32 = 0;
  const bare = isBare;
  for (; (bare ? frame : keyOf(frame)) < windowEnd; count++) {
    const frameEnd = bare ? inline.always(lineEndOf(frame)) : endOf(frame, isVerbatim);
    const length = emitsFrames ? <u32>(frameEnd - frame) : recordLengthOf(frame);
    if (frameEnd > windowEnd || length > limit - out) break;
    const key = bare ? frame : keyOf(frame) + sharedPrefix;
    const keyLength = bare
      ? inline.always(contentLengthOf(frame, frameEnd))
      : keyLengthOf(frame) - sharedPrefix;
    if (rival && inline.always(compareBytes(key, keyLength, rivalKey, rivalLength)) >= winsTies) break;
    copy(out, frameEnd - length, length);
    out += length;
    frame = frameEnd;
  }
  store<usize>(source, frame, FRAME);
  streakLength = count;
  return out;
}

/** The best head but the winner's, which can only have lost to the winner; 0 if all the others have ended. */
function runnerUp(winner: usize): usize {
  let best: usize = 0;
  for (let node = parentOf(winner); node > 0; node >>= 1) {
    const loser = loserAt(node);
    if (load<u32>(loser, FLAGS) === ENDED) continue;
    if (!best || beats(loser, best)) best = loser;
  }
  return best;
}
