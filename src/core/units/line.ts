import { LF } from '../ascii';
import { linesOf, sectionsOf } from './rows';
import type { BoundaryFinder, UnitType } from './unit';

const boundaries: BoundaryFinder = {
  next(bytes, start, limit, final) {
    for (let at = start; at < limit; at++) if (bytes[at] === LF) return at + 1;
    return final ? limit : -1;
  },
  last: (bytes) => bytes.lastIndexOf(LF) + 1,
};

export const line: UnitType = {
  label: 'Lines',
  noun: ['line'],
  cut: (text, options) => sectionsOf(text, options).map((span) => linesOf(text, span)),
  streaming: { boundaries: () => boundaries, linesAreRecords: 'always', isSeekable: true },
};
