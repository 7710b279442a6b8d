import { MAX_RECORDS_QUADRATIC, type Algorithm } from './algorithm';
import type { IndexArray } from './index-array';

export const bubble: Algorithm = {
  label: 'Bubble sort',
  summary: 'Swaps neighbours until a pass finds none out of order',
  stable: true,
  cost: 'n²',
  maxRecords: MAX_RECORDS_QUADRATIC,
  sort(array) {
    for (let end = array.length; end > 1;) end = bubbleUp(array, 0, end);
  },
};

/** One pass to the right. Returns the new end of the unsorted span: all past the last swap is settled. */
export function bubbleUp(array: IndexArray, start: number, end: number): number {
  let settled = start;
  for (let i = start + 1; i < end; i++) {
    if (!array.exceeds(i - 1, i)) continue;
    array.swap(i - 1, i);
    settled = i;
  }
  array.observer?.reached({ kind: 'settled', start: settled, end });
  return settled;
}
