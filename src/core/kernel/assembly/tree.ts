// A loser tree. Node 1 is the root, node n has the children 2n and 2n + 1, and source i is leaf `size + i`.
// Each inner node holds the ticket of the head that lost the match there, so a new head needs one match a level.
import { beats, indexOf, sourceAt, TICKET } from './sources';
import { HOLDER_BITS, holderOf } from './tickets';

const NODE_SHIFT: u32 = 4;

let nodes: usize = 0;
let size: u32 = 0;

/** Plays every match, and returns the winner. */
export function buildTree(table: usize, count: u32): usize {
  nodes = table;
  size = count;
  return winnerUnder(1);
}

export function parentOf(source: usize): u32 {
  return (size + indexOf(source)) >> 1;
}

export function loserAt(node: u32): usize {
  return sourceAt(holderOf(load<u64>(nodes + (node << NODE_SHIFT), 8)));
}

/** Returns the new winner, after the last one has moved on to its next frame. */
export function replay(source: usize): usize {
  const table = nodes;
  for (let node = parentOf(source); node > 0; node >>= 1) {
    let high = load<u64>(source, TICKET);
    let low = load<u64>(source, TICKET + 8);
    // A call in this loop would keep its values out of registers, so it is left for a match that needs one.
    for (; node > 0; node >>= 1) {
      const seat = table + (node << NODE_SHIFT);
      const rivalHigh = load<u64>(seat);
      const rivalLow = load<u64>(seat, 8);
      const highGap = rivalHigh - high;
      const lowGap = rivalLow - low;
      if ((highGap | ((rivalLow ^ low) >> HOLDER_BITS)) === 0) break;
      // Who wins is a coin toss, so tickets change places by a mask: a branch would mispredict half the time.
      const rivalWins = (<i64>(highGap - (lowGap >> 63))) >> 63;
      store<u64>(seat, rivalHigh - (highGap & rivalWins));
      store<u64>(seat, rivalLow - (lowGap & rivalWins), 8);
      high += highGap & rivalWins;
      low += lowGap & rivalWins;
    }
    source = sourceAt(holderOf(low));
    if (node > 0) source = play(node, source, loserAt(node));
  }
  return source;
}

function winnerUnder(node: u32): usize {
  if (node >= size) return sourceAt(node - size);
  return play(node, winnerUnder(node << 1), winnerUnder((node << 1) + 1));
}

/** A match by the whole keys. It seats the loser at the node, and returns the winner. */
function play(node: u32, a: usize, b: usize): usize {
  const aWins = inline.always(beats(a, b));
  v128.store(nodes + (node << NODE_SHIFT), v128.load(select(b, a, aWins), TICKET));
  return select(a, b, aWins);
}
