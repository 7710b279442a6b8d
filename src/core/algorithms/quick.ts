import type { Algorithm } from './algorithm';
import { heapSortSpan } from './heap';
import type { IndexArray } from './index-array';
import { sortIfShort } from './insertion';

export const quick: Algorithm = {
  label: 'Quicksort',
  summary: 'Partitions the records around a pivot, then sorts each side',
  stable: false,
  cost: 'n log n',
  // Twice the depth that perfect pivots need. Chance hardly ever uses that up; a hostile input does.
  sort: (array) => sortSpan(array, 0, array.length, 2 * Math.ceil(Math.log2(array.length + 1))),
};

/** `depthLeft` bounds both the stack and the time. */
function sortSpan(array: IndexArray, start: number, end: number, depthLeft: number): void {
  if (sortIfShort(array, start, end)) return;
  if (depthLeft === 0) {
    array.observer?.reached({ kind: 'fallback', start, end });
    return heapSortSpan(array, start, end);
  }
  const at = partition(array, start, end);
  array.observer?.reached({ kind: 'partitioned', start, end, at });
  sortSpan(array, start, at, depthLeft - 1);
  sortSpan(array, at + 1, end, depthLeft - 1);
}

/** Returns the pivot's final position: nothing before it is greater, and nothing after it is less. */
function partition(array: IndexArray, start: number, end: number): number {
  const last = end - 1;
  const middle = (start + last) >>> 1;
  if (middle > start && array.exceeds(start, middle)) array.swap(start, middle);
  if (array.exceeds(middle, last)) {
    array.swap(middle, last);
    if (middle > start && array.exceeds(start, middle)) array.swap(start, middle);
  }
  if (end - start <= 3) return middle;
  array.observer?.reached({ kind: 'pivot', start, end, at: middle });

  // The least and greatest of the three are on their sides already. The median waits beside the least.
  const home = start + 1;
  array.swap(middle, home);
  let low = home + 1;
  let high = last - 1;
  for (;;) {
    // Both scans stop at a key equal to the pivot, so equal keys are shared evenly between the sides.
    while (low <= high && array.exceeds(home, low)) low++;
    while (low <= high && array.exceeds(high, home)) high--;
    if (low >= high) break;
    array.swap(low++, high--);
  }
  array.swap(home, high);
  return high;
}
