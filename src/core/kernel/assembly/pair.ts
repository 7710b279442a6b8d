// Most merges of files have two inputs. Their lines need no tree: one comparison settles each.
import { compareBytes, copy } from './bytes';
import { contentLengthOf, lineEndOf } from './lines';
import { FRAME, WINDOW_END } from './sources';

/** How many lines the last call of `mergePair` wrote. */
export let pairLength: u32 = 0;

/** Merges two sources of bare lines until a window or the output is used up. Returns the new `out`. */
export function mergePair(first: usize, second: usize, out: usize, limit: usize): usize {
  const aLimit = load<usize>(first, WINDOW_END);
  const bLimit = load<usize>(second, WINDOW_END);
  let a = load<usize>(first, FRAME);
  let b = load<usize>(second, FRAME);
  let count: u32 = 0;
  for (; a < aLimit && b < bLimit; count++) {
    const aEnd = inline.always(lineEndOf(a));
    const bEnd = inline.always(lineEndOf(b));
    const order = inline.always(compareBytes(b, contentLengthOf(b, bEnd), a, contentLengthOf(a, aEnd)));
    // Which wins is a coin toss, so a mask chooses: a branch would mispredict half the time.
    const bWins = <usize>(order >> 31);
    const length = ((aEnd - a) & ~bWins) | ((bEnd - b) & bWins);
    if (length > limit - out) break;
    inline.always(copy(out, (a & ~bWins) | (b & bWins), <u32>length));
    out += length;
    a += length & ~bWins;
    b += length & bWins;
  }
  store<usize>(first, a, FRAME);
  store<usize>(second, b, FRAME);
  pairLength = count;
  return out;
}
