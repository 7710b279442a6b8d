// A loser tree. Node 1 is the root, node n has the children 2n and 2n + 1, and source i is leaf `size + i`.
// Each inner node holds the source that lost the match there, so a new head needs one match a level.
import { COLLATED } from './frames';
import { compareHeads, FLAGS, HIGH, indexOf, LOW, sourceAt } from './sources';

let nodes: usize = 0;
let size: u32 = 0;

/** Plays every match, and returns the winner. */
export function buildTree(table: usize, count: u32): usize {
  nodes = table;
  size = count;
  return play(1);
}

export function parentOf(source: usize): u32 {
  return (size + indexOf(source)) >> 1;
}

export function loserAt(node: u32): usize {
  return load<usize>(nodes + (node << 2));
}

function play(node: u32): usize {
  if (node >= size) return sourceAt(node - size);
  const left = play(node << 1);
  const right = play((node << 1) + 1);
  const leftWins = precedes(left, right);
  store<usize>(nodes + (node << 2), leftWins ? right : left);
  return leftWins ? left : right;
}

/** Returns the new winner, after the last one has moved on to its next frame. */
export function replay(source: usize): usize {
  const table = nodes;
  let high = load<u64>(source, HIGH);
  let low = load<u64>(source, LOW);
  for (let node = parentOf(source); node > 0; node >>= 1) {
    const rival = load<usize>(table + (node << 2));
    const rivalHigh = load<u64>(rival, HIGH);
    const rivalLow = load<u64>(rival, LOW);
    // Who wins is a coin toss, so it is computed and selected: a branch would mispredict half the time.
    let rivalWins = (<u32>(rivalHigh < high)) | ((<u32>(rivalHigh === high)) & (<u32>(rivalLow < low)));
    const isCollated = (load<u32>(source, FLAGS) | load<u32>(rival, FLAGS)) & COLLATED;
    if ((<u32>(((rivalHigh ^ high) | (rivalLow ^ low)) === 0)) | isCollated)
      rivalWins = <u32>precedes(rival, source);
    store<usize>(table + (node << 2), select(source, rival, rivalWins));
    source = select(rival, source, rivalWins);
    high = select(rivalHigh, high, rivalWins);
    low = select(rivalLow, low, rivalWins);
  }
  return source;
}

function precedes(a: usize, b: usize): bool {
  return compareHeads(a, b) < <i32>(a < b);
}
