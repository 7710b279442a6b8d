import { LF } from '../ascii';
import type { Shape } from '../spec/plan';
import { csvBoundaries } from './csv';
import { logBoundaries } from './log';

/** Finds where records end in UTF-8 bytes. A record includes its line ending, which is LF or CRLF. */
export interface Boundaries {
  /**
   * The end of the record that begins at `start`, or -1 if `bytes[start, limit)` does not show it. With
   * `final`, no bytes follow `limit`, and the last record ends there; an unclosed quote still gives -1.
   */
  next(bytes: Uint8Array, start: number, limit: number, final: boolean): number;
  /**
   * The end of the last record that is surely whole in `bytes`, which begin with a record and have more
   * after them; 0 if there is none. This runs on the reading thread, so it avoids a walk where it can.
   */
  last(bytes: Uint8Array): number;
}

const lines: Boundaries = {
  next(bytes, start, limit, final) {
    for (let at = start; at < limit; at++) if (bytes[at] === LF) return at + 1;
    return final ? limit : -1;
  },
  last: (bytes) => bytes.lastIndexOf(LF) + 1,
};

/** For the units that can be read as a stream: `line`, `csv` and `log`. */
export function boundariesOf({ unit, delimiter = ',' }: Shape): Boundaries {
  if (unit === 'csv') return csvBoundaries(delimiter);
  return unit === 'log' ? logBoundaries() : lines;
}

/** How many lines end in `bytes[start, end)`. */
export function countLines(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}
