import { LF, QUOTE } from '../ascii';
import { encodeUtf8 } from '../utf8';
import type { Group } from './group';
import { linesOf, rowsOf } from './rows';
import type { BoundaryFinder, UnitType } from './unit';

export const csv: UnitType = {
  label: 'Table rows',
  summary: 'The header stays on top',
  noun: ['row'],
  isTable: true,
  cut(text, { bodyStart, delimiter, withinParagraphs }) {
    const body = { start: bodyStart, end: text.length };
    const rows = text.includes('"', bodyStart)
      ? rowsOf(text, body, csvBoundaries(delimiter))
      : linesOf(text, body);
    // Rows are cut first, since a blank line inside a quoted cell ends no paragraph.
    return withinParagraphs ? splitAtBlankRows(rows) : [rows];
  },
  streaming: {
    boundaries: csvBoundaries,
    linesAreRecords: 'unquoted',
    // No offset can tell whether a line break lies inside quotes.
    isSeekable: false,
    overrunCause: 'A quote in it may never be closed',
  },
};

/** Rows as in RFC 4180. A quote opens a cell only at the cell's start; anywhere else it is text. */
function csvBoundaries(delimiter = ','): BoundaryFinder {
  const mark = encodeUtf8(delimiter);

  function opensCell(bytes: Uint8Array, rowStart: number, quote: number): boolean {
    if (quote === rowStart || bytes[quote - 1] === LF) return true;
    for (let i = 1; i <= mark.length; i++) if (bytes[quote - i] !== mark[mark.length - i]) return false;
    return true;
  }

  return {
    next(bytes, start, limit, final) {
      for (let at = start; at < limit; at++) {
        const byte = bytes[at];
        if (byte === LF) return at + 1;
        if (byte === QUOTE && opensCell(bytes, start, at)) {
          at = closingQuote(bytes, at, limit);
          if (at === limit) return -1;
        }
      }
      return final ? limit : -1;
    },

    last(bytes) {
      // The last stretch outside quotes that is known to hold a line end stops at `openUntil`.
      let openUntil = 0;
      let lineEnd = bytes.indexOf(LF);
      for (let at = bytes.indexOf(QUOTE); at >= 0 && lineEnd >= 0; at = nextQuote(bytes, at + 1)) {
        if (!opensCell(bytes, 0, at)) continue;
        if (lineEnd < at) openUntil = at;
        at = closingQuote(bytes, at, bytes.length);
        if (lineEnd < at) lineEnd = bytes.indexOf(LF, at);
      }
      if (lineEnd >= 0) openUntil = bytes.length;
      return openUntil === 0 ? 0 : bytes.lastIndexOf(LF, openUntil - 1) + 1;
    },
  };
}

/** How far a loop is quicker than a call of `indexOf`: in a row of quoted cells, the next quote is near. */
const NEAR = 4;

function nextQuote(bytes: Uint8Array, from: number): number {
  for (let at = from; at < from + NEAR && at < bytes.length; at++) if (bytes[at] === QUOTE) return at;
  return bytes.indexOf(QUOTE, from + NEAR);
}

/** The quote that closes the cell opened at `open`, or `limit`. */
function closingQuote(bytes: Uint8Array, open: number, limit: number): number {
  for (let at = open + 1; at < limit; at++) {
    if (bytes[at] !== QUOTE) continue;
    if (at + 1 === limit || bytes[at + 1] !== QUOTE) return at;
    at++;
  }
  return limit;
}

function splitAtBlankRows({ texts, wholes, ending, start: from }: Group): Group[] {
  const groups = [];
  for (let first = 0, start = from; first < texts.length;) {
    let last = first;
    let end = start;
    for (; last < texts.length && texts[last].trim() !== ''; last++) end += wholes[last].length + 1;
    groups.push({ start, end, texts: texts.slice(first, last), wholes: wholes.slice(first, last), ending });
    [first, start] = [last + 1, end + (wholes[last]?.length ?? 0) + 1];
  }
  return groups;
}
