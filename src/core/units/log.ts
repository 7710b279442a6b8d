import { LF } from '../ascii';
import { countLines, skipLines } from '../lines';
import type { Span } from '../span';
import { encodeUtf8 } from '../utf8';
import { firstRecord, rowsOf, sectionsOf } from './rows';
import { StampFinder } from './stamp-finder';
import type { BoundaryFinder, Dividers, UnitType } from './unit';

export const log: UnitType = {
  label: 'Log entries',
  summary: 'A line with a time stamp, and the lines that follow it without one',
  noun: ['log entry', 'log entries'],
  isStamped: true,
  impliedOrder: 'date',
  cut(text, options) {
    const boundaries = logBoundaries(options);
    return sectionsOf(text, options).map((span) =>
      rowsOf(text, options.withinParagraphs ? fromFirstEntry(text, span, boundaries) : span, boundaries),
    );
  },
  streaming: {
    boundaries: logBoundaries,
    linesAreRecords: 'never',
    isSeekable: true,
    overrunCause: 'No later line has a time stamp',
  },
};

/** An entry is a line that has a stamp in one of the log's places, and the lines after it that do not. */
function logBoundaries({ stamps }: Dividers): BoundaryFinder {
  const finder = new StampFinder(stamps);
  return {
    opensRecord: (bytes, start, end) => finder.find(bytes, start, end),

    next(bytes, start, limit, final) {
      for (let line = lineEnd(bytes, start, limit) + 1, end; line < limit; line = end + 1) {
        end = lineEnd(bytes, line, limit);
        if (end === limit && !final) return -1;
        if (finder.find(bytes, line, end)) return line;
      }
      return final ? limit : -1;
    },

    last(bytes) {
      for (let end = bytes.lastIndexOf(LF), line; end > 0; end = line - 1) {
        line = bytes.lastIndexOf(LF, end - 1) + 1;
        if (finder.find(bytes, line, end)) return line;
      }
      return 0;
    },
  };
}

function lineEnd(bytes: Uint8Array, at: number, limit: number): number {
  const end = bytes.indexOf(LF, at);
  return end < 0 || end > limit ? limit : end;
}

function fromFirstEntry(text: string, { start, end }: Span, boundaries: BoundaryFinder): Span {
  const bytes = encodeUtf8(text.slice(start, end));
  const first = firstRecord(boundaries, bytes, true);
  return { start: first < 0 ? end : skipLines(text, start, countLines(bytes, 0, first)), end };
}
