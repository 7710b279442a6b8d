import { MAX_RECORDS_QUADRATIC, type Algorithm } from './algorithm';
import type { IndexArray } from './index-array';

/** Up to this, splitting a span again costs more in bookkeeping than insertion does in comparisons. */
const INSERTION_CUTOFF = 8;
/** A short input is still cut into this many parts, so that the chosen algorithm does the work. */
const MIN_PARTS = 8;

export const insertion: Algorithm = {
  label: 'Insertion sort',
  summary: 'Slides each record back to its place; quick when nearly sorted',
  stable: true,
  cost: 'n²',
  maxRecords: MAX_RECORDS_QUADRATIC,
  sort(array) {
    for (let next = 1; next < array.length; next++) {
      insert(array, 0, next, 1);
      array.observer?.reached({ kind: 'run', start: 0, end: next + 1 });
    }
  },
};

/** Slides the record at `from` back into the sorted records that lie before it, `gap` apart, from `start`. */
export function insert(array: IndexArray, start: number, from: number, gap: number): void {
  if (!array.exceeds(from - gap, from)) return;
  const { order, compare } = array;
  const record = array.lift(from);
  let hole = from;
  do {
    array.put(order[hole - gap], hole);
    hole -= gap;
  } while (hole - gap >= start && compare(order[hole - gap], record) > 0);
  array.put(record, hole);
}

/** Sorts a span by insertion if it is too short to be worth dividing, and says whether it did. */
export function sortIfShort(array: IndexArray, start: number, end: number): boolean {
  const length = end - start;
  if (length < 2) return true;
  if (length > INSERTION_CUTOFF || length * MIN_PARTS > array.length) return false;
  array.observer?.reached({ kind: 'short', start, end });
  for (let next = start + 1; next < end; next++) insert(array, start, next, 1);
  array.observer?.reached({ kind: 'run', start, end });
  return true;
}
