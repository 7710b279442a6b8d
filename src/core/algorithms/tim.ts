import type { Algorithm } from './algorithm';
import { gallopingMerge } from './galloping-merge';
import type { IndexArray } from './index-array';
import { partitionPoint } from './search';

/** Binary insertion saves comparisons but not moves, which outweigh them in runs longer than this. */
const MAX_FORCED_RUN = 32;
/** A short input is still cut into this many runs, so that there is something to merge. */
const MIN_RUNS = 4;

export const tim: Algorithm = {
  label: 'Timsort',
  summary: 'Finds the runs that are already in order, and merges them',
  stable: true,
  cost: 'n log n',
  sort(array) {
    const { length } = array;
    const scratch = new Uint32Array(length >>> 1);
    const shortest = shortestRun(length);
    /** The edges of the runs that wait to be merged. */
    const edges = [0];
    for (let start = 0; start < length; start = edges[edges.length - 1]) {
      const found = findRun(array, start);
      const end = Math.max(found, Math.min(start + shortest, length));
      if (end > found) extendRun(array, start, found, end);
      edges.push(end);
      collapse(array, edges, scratch);
    }
  },
};

/** Halving, rounded up, gives a number of runs at or just under a power of two, which merge evenly. */
function shortestRun(length: number): number {
  const limit = Math.min(MAX_FORCED_RUN, Math.ceil(length / MIN_RUNS));
  let run = length;
  while (run > limit) run = Math.ceil(run / 2);
  return run;
}

/** The end of the run that begins at `start`. Only a strict descent is reversed, so no tie changes order. */
function findRun(array: IndexArray, start: number): number {
  let end = start + 1;
  if (end < array.length) {
    const descending = array.exceeds(start, end++);
    while (end < array.length && array.exceeds(end - 1, end) === descending) end++;
    if (descending) {
      array.observer?.reached({ kind: 'descending', start, end });
      for (let i = start, j = end - 1; i < j; i++, j--) array.swap(i, j);
    }
  }
  array.observer?.reached({ kind: 'found', start, end });
  return end;
}

/** Grows the run `[start, sorted)` to `end` by binary insertion. */
function extendRun(array: IndexArray, start: number, sorted: number, end: number): void {
  array.observer?.reached({ kind: 'short', start, end });
  let next = sorted;
  const staysBefore = (at: number): boolean => !array.exceeds(at, next);
  for (; next < end; next++) {
    const place = partitionPoint(start, next, staysBefore);
    if (place === next) continue;
    const record = array.lift(next);
    for (let hole = next; hole > place; hole--) array.put(array.order[hole - 1], hole);
    array.put(record, place);
  }
  array.observer?.reached({ kind: 'run', start, end });
}

/**
 * Merges until each waiting run is longer than the next two together, which keeps merges balanced; after
 * the last run, until one is left. The rule is checked four runs deep, since three do not ensure it.
 */
function collapse(array: IndexArray, edges: number[], scratch: Uint32Array): void {
  const finishing = edges[edges.length - 1] === array.length;
  const lengthOf = (run: number): number => edges[run + 1] - edges[run];
  const outweighed = (run: number): boolean =>
    run >= 0 && lengthOf(run) <= lengthOf(run + 1) + lengthOf(run + 2);
  while (edges.length > 2) {
    const top = edges.length - 2;
    const balanced = lengthOf(top - 1) > lengthOf(top) && !outweighed(top - 2) && !outweighed(top - 3);
    if (balanced && !finishing) return;
    // The run under the top joins the shorter of its neighbours.
    const middle = top >= 2 && lengthOf(top - 2) < lengthOf(top) ? top - 1 : top;
    gallopingMerge(array, edges[middle - 1], edges[middle], edges[middle + 1], scratch);
    edges.splice(middle, 1);
  }
}
