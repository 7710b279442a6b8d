import type { Algorithm } from './algorithm';
import type { IndexArray } from './index-array';

export const heap: Algorithm = {
  label: 'Heapsort',
  summary: 'Keeps the greatest record on top of a heap, and takes it off',
  stable: false,
  cost: 'n log n',
  sort: (array) => heapSortSpan(array, 0, array.length),
};

export function heapSortSpan(array: IndexArray, start: number, end: number): void {
  if (end - start < 2) return;
  array.observer?.reached({ kind: 'heapify', start, end });
  for (let parent = ((start + end) >>> 1) - 1; parent >= start; parent--) siftDown(array, start, parent, end);
  for (let last = end - 1; last > start; last--) {
    array.observer?.reached({ kind: 'heap', start, end: last + 1 });
    array.swap(start, last);
    array.observer?.reached({ kind: 'settled', start: last, end: last + 1 });
    siftDown(array, start, start, last);
  }
}

/** Sinks the record at `parent` until no child exceeds it, in the heap `[root, end)`. */
function siftDown(array: IndexArray, root: number, parent: number, end: number): void {
  for (let child; (child = 2 * parent - root + 1) < end; parent = child) {
    if (child + 1 < end && array.exceeds(child + 1, child)) child++;
    if (!array.exceeds(child, parent)) return;
    array.swap(parent, child);
  }
}
