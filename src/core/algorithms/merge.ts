import type { Algorithm } from './algorithm';
import type { IndexArray } from './index-array';
import { sortIfShort } from './insertion';

export const merge: Algorithm = {
  label: 'Merge sort',
  summary: 'Sorts each half, then merges the two',
  stable: true,
  cost: 'n log n',
  // Only a left half is ever set aside, and it is never the longer one.
  sort: (array) => sortSpan(array, 0, array.length, new Uint32Array(array.length >>> 1)),
};

function sortSpan(array: IndexArray, start: number, end: number, scratch: Uint32Array): void {
  if (sortIfShort(array, start, end)) return;
  const middle = (start + end) >>> 1;
  array.observer?.reached({ kind: 'split', start, middle, end });
  sortSpan(array, start, middle, scratch);
  sortSpan(array, middle, end, scratch);
  mergeRuns(array, start, middle, end, scratch);
}

/** Tells the observer of two neighbouring runs. False if they are in order already, and need no merge. */
export function beginMerge(array: IndexArray, start: number, middle: number, end: number): boolean {
  const overlap = array.exceeds(middle - 1, middle);
  array.observer?.reached({ kind: overlap ? 'merging' : 'joined', start, middle, end });
  return overlap;
}

/** Merges the sorted runs `[start, middle)` and `[middle, end)`. `scratch` must hold the first. */
export function mergeRuns(
  array: IndexArray,
  start: number,
  middle: number,
  end: number,
  scratch: Uint32Array,
): void {
  if (!beginMerge(array, start, middle, end)) return;
  const { order, compare } = array;
  const held = middle - start;
  for (let i = 0; i < held; i++) scratch[i] = array.lift(start + i);
  let left = 0;
  let right = middle;
  let to = start;
  while (left < held && right < end) {
    // A tie goes to the left run, which keeps the sort stable.
    array.put(compare(scratch[left], order[right]) > 0 ? order[right++] : scratch[left++], to++);
  }
  // What remains of the right run is in place already.
  while (left < held) array.put(scratch[left++], to++);
  array.observer?.reached({ kind: 'run', start, end });
}
