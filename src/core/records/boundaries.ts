import { LF } from '../ascii';
import type { Shape } from '../spec/plan';
import type { BoundaryFinder } from './boundary-finder';
import { csvBoundaries } from './csv';
import { logBoundaries } from './log';

const lines: BoundaryFinder = {
  next(bytes, start, limit, final) {
    for (let at = start; at < limit; at++) if (bytes[at] === LF) return at + 1;
    return final ? limit : -1;
  },
  last: (bytes) => bytes.lastIndexOf(LF) + 1,
};

/** For the units that can be read as a stream: `line`, `csv` and `log`. */
export function boundariesOf({ unit, delimiter = ',' }: Shape): BoundaryFinder {
  if (unit === 'csv') return csvBoundaries(delimiter);
  return unit === 'log' ? logBoundaries() : lines;
}

/** How many lines end in `bytes[start, end)`. */
export function countLines(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}
