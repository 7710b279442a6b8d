// Lines, rows and log entries of a string. Their boundaries are found in bytes, as a file's are.

import type { Shape } from '../spec/plan';
import { encodeUtf8 } from '../utf8';
import { boundariesOf, countLines } from './boundaries';
import { unclosedQuote } from './csv';
import { linesBefore, skipLines, type Group, type Span } from './group';
import { firstEntry } from './log';
import { paragraphsOf } from './paragraphs';

/** `text` ends in a line ending, and a record begins at `start`. */
export function cutRows(text: string, start: number, shape: Shape, withinParagraphs: boolean): Group[] {
  const body = { start, end: text.length };
  if (!withinParagraphs) return [rowsOf(text, body, shape)];
  // A blank line inside a quoted cell ends no paragraph.
  if (shape.unit === 'csv') return splitAtBlankRows(rowsOf(text, body, shape));
  return paragraphsOf(text, start).map((span) =>
    rowsOf(text, shape.unit === 'log' ? fromFirstEntry(text, span) : span, shape),
  );
}

function rowsOf(text: string, { start, end }: Span, shape: Shape): Group {
  const body = text.slice(start, end);
  let wholes: string[] = [];
  if (shape.unit === 'line' || (shape.unit === 'csv' && !body.includes('"'))) {
    wholes = body.split('\n');
    wholes.pop();
  } else {
    const bytes = encodeUtf8(body);
    const boundaries = boundariesOf(shape);
    for (let byte = 0, at = 0; byte < bytes.length;) {
      const nextByte = boundaries.next(bytes, byte, bytes.length, true);
      if (nextByte < 0) throw unclosedQuote(linesBefore(text, start + at) + 1);
      const next =
        bytes.length === body.length ? nextByte : skipLines(body, at, countLines(bytes, byte, nextByte));
      wholes.push(body.slice(at, next - 1));
      [byte, at] = [nextByte, next];
    }
  }
  const texts = body.includes('\r')
    ? wholes.map((whole) => (whole.endsWith('\r') ? whole.slice(0, -1) : whole))
    : wholes;
  return { start, end, texts, wholes, ending: '\n' };
}

function fromFirstEntry(text: string, { start, end }: Span): Span {
  const bytes = encodeUtf8(text.slice(start, end));
  const first = firstEntry(bytes, true);
  return { start: first < 0 ? end : skipLines(text, start, countLines(bytes, 0, first)), end };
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
