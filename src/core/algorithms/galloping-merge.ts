import type { IndexArray } from './index-array';
import { beginMerge } from './merge';
import { partitionPoint } from './search';

/** A search costs more than it saves on a streak shorter than this, and chance seldom gives a longer one. */
const GALLOP_AFTER = 7;

/**
 * Timsort's merge of the sorted runs `[start, middle)` and `[middle, end)`. It sets aside the shorter run,
 * and when one run keeps winning, finds the end of its streak by search.
 */
export function gallopingMerge(
  array: IndexArray,
  start: number,
  middle: number,
  end: number,
  scratch: Uint32Array,
): void {
  if (!beginMerge(array, start, middle, end)) return;
  // Records at either end that are in place already take no part.
  const low = start + streak(middle - start - 1, (i) => !array.exceeds(start + i, middle));
  const high = end - streak(end - middle - 1, (i) => !array.exceeds(middle - 1, end - 1 - i));
  if (middle - low <= high - middle) mergeFrom(array, low, 1, middle - low, high, scratch);
  else mergeFrom(array, high - 1, -1, high - middle, low - 1, scratch);
  array.observer?.reached({ kind: 'run', start, end });
}

/**
 * Sets aside `held` records from `first` on, and merges them with those that follow, up to `stop`. With a
 * `step` of -1 all of it is mirrored. Either way a tie goes to the held run, which keeps the sort stable.
 */
function mergeFrom(
  array: IndexArray,
  first: number,
  step: 1 | -1,
  held: number,
  stop: number,
  scratch: Uint32Array,
): void {
  const { order, compare } = array;
  for (let i = 0; i < held; i++) scratch[i] = array.lift(first + i * step);
  let taken = 0;
  let next = first + held * step;
  let to = first;
  /** Wins in a row: positive for the run in place, negative for the held one. */
  let wins = 0;
  while (taken < held && next !== stop) {
    if (compare(scratch[taken], order[next]) * step > 0) {
      array.put(order[next], to);
      next += step;
      wins = wins > 0 ? wins + 1 : 1;
    } else {
      array.put(scratch[taken++], to);
      wins = wins < 0 ? wins - 1 : -1;
    }
    to += step;
    if (wins === GALLOP_AFTER) {
      const count = streakInPlace(array, next, stop, step, scratch[taken]);
      for (let i = 0; i < count; i++, next += step, to += step) array.put(order[next], to);
      wins = 0;
    } else if (wins === -GALLOP_AFTER) {
      const count = streakHeld(array, scratch.subarray(taken, held), step, order[next]);
      for (let i = 0; i < count; i++, to += step) array.put(scratch[taken++], to);
      wins = 0;
    }
  }
  for (; taken < held; to += step) array.put(scratch[taken++], to);
}

function streakInPlace(array: IndexArray, next: number, stop: number, step: number, rival: number): number {
  return gallop(
    array,
    (stop - next) * step,
    (i) => array.compare(rival, array.order[next + i * step]) * step > 0,
  );
}

function streakHeld(array: IndexArray, held: Uint32Array, step: number, rival: number): number {
  return gallop(array, held.length, (i) => array.compare(held[i], rival) * step <= 0);
}

function gallop(array: IndexArray, length: number, wins: (i: number) => boolean): number {
  const count = streak(length, wins);
  if (count > 0) array.observer?.reached({ kind: 'gallop', count });
  return count;
}

/** For how many of `length` steps `holds` lasts. Probing at 1, 2, 4, … makes a short streak cheap. */
function streak(length: number, holds: (i: number) => boolean): number {
  let known = 0;
  let probe = 1;
  for (; probe <= length && holds(probe - 1); probe *= 2) known = probe;
  return partitionPoint(known, Math.min(probe - 1, length), holds);
}
