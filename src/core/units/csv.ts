import { LF, QUOTE } from '../ascii';
import { encodeUtf8 } from '../utf8';
import type { Group } from './group';
import { linesOf, rowsOf } from './rows';
import type { BoundaryFinder, Dividers, UnitType } from './unit';

export const csv: UnitType = {
  label: 'Table rows',
  summary: 'The header stays on top',
  noun: ['row'],
  isTable: true,
  cut(text, { bodyStart, delimiter, withinParagraphs }) {
    const body = { start: bodyStart, end: text.length };
    const rows = text.includes('"', bodyStart)
      ? rowsOf(text, body, csvBoundaries({ delimiter }))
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
function csvBoundaries({ delimiter = ',' }: Dividers): BoundaryFinder {
  const mark = encodeUtf8(delimiter);

  function opensCell(bytes: Uint8Array, rowStart: number, quote: number): boolean {
    if (quote === rowStart || bytes[quote - 1] === LF) return true;
    for (let i = 1; i <= mark.length; i++) if (bytes[quote - i] !== mark[mark.length - i]) return false;
    return true;
  }

  function next(bytes: Uint8Array, start: number, limit: number, final: boolean): number {
    for (let at = start; at < limit; at++) {
      const byte = bytes[at];
      if (byte === LF) return at + 1;
      if (byte === QUOTE && opensCell(bytes, start, at)) {
        at = closingQuote(bytes, at, limit);
        if (at === limit) return -1;
      }
    }
    return final ? limit : -1;
  }

  /**
   * A row's start at or after the line at `line`, or -1. That line may start a row or lie inside a quoted cell,
   * so both readings are followed until they agree, which is nearly always after the next quoted cell.
   */
  function sureRowStart(bytes: Uint8Array, line: number): number {
    const { length } = bytes;
    let outside = line;
    let inside = next(bytes, closingQuote(bytes, line - 1, length) + 1, length, false);
    while (outside !== inside && outside >= 0 && inside >= 0) {
      if (outside < inside) outside = next(bytes, outside, length, false);
      else inside = next(bytes, inside, length, false);
    }
    return outside === inside ? outside : -1;
  }

  function last(bytes: Uint8Array): number {
    const lastQuote = bytes.lastIndexOf(QUOTE);
    let row = -1;
    for (let back = 1; row < 0; back *= 4) {
      const line = back > lastQuote ? 0 : bytes.lastIndexOf(LF, lastQuote - back) + 1;
      row = line === 0 ? 0 : sureRowStart(bytes, line);
    }
    for (let end; row <= lastQuote; row = end) {
      if ((end = next(bytes, row, bytes.length, false)) < 0) return row;
    }
    return bytes.lastIndexOf(LF) + 1;
  }

  return { next, last };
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
