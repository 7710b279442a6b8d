import { MAX_RECORDS_QUADRATIC, type Algorithm } from './algorithm';
import { bubbleUp } from './bubble';
import type { IndexArray } from './index-array';

export const cocktail: Algorithm = {
  label: 'Cocktail sort',
  summary: 'Bubble sort that passes to the right and to the left in turn',
  stable: true,
  cost: 'n²',
  maxRecords: MAX_RECORDS_QUADRATIC,
  sort(array) {
    for (let start = 0, end = array.length, up = true; end - start > 1; up = !up) {
      if (up) end = bubbleUp(array, start, end);
      else start = bubbleDown(array, start, end);
    }
  },
};

/** One pass to the left. Returns the new start of the unsorted span. */
function bubbleDown(array: IndexArray, start: number, end: number): number {
  let unsorted = end;
  for (let i = end - 1; i > start; i--) {
    if (!array.exceeds(i - 1, i)) continue;
    array.swap(i - 1, i);
    unsorted = i;
  }
  array.observer?.reached({ kind: 'settled', start, end: unsorted });
  return unsorted;
}
