// What the streaming units share when they cut a string. Boundaries are found in bytes, as a file's are.
import { LF } from '../ascii';
import { RiffleError } from '../errors';
import { contentEnd, countLines, linesBefore, skipLines } from '../lines';
import type { Span } from '../span';
import { encodeUtf8 } from '../utf8';
import type { Group } from './group';
import type { BoundaryFinder, CutOptions } from './unit';

/** The spans that are each sorted by themselves. */
export function sectionsOf(text: string, { bodyStart, withinParagraphs }: CutOptions): Span[] {
  return withinParagraphs ? paragraphsOf(text, bodyStart) : [{ start: bodyStart, end: text.length }];
}

/** The runs of lines between blank lines. `text` ends in a line ending. */
export function paragraphsOf(text: string, from: number): Span[] {
  const spans = [];
  let start = from;
  for (let line = from; line < text.length;) {
    const next = text.indexOf('\n', line) + 1;
    if (text.slice(line, next).trim() === '') {
      if (line > start) spans.push({ start, end: line });
      start = next;
    }
    line = next;
  }
  if (start < text.length) spans.push({ start, end: text.length });
  return spans;
}

export function linesOf(text: string, span: Span): Group {
  const body = text.slice(span.start, span.end);
  const lines = body.split('\n');
  lines.pop();
  return groupOfRows(body, span, lines);
}

export function rowsOf(text: string, span: Span, boundaries: BoundaryFinder): Group {
  const body = text.slice(span.start, span.end);
  const bytes = encodeUtf8(body);
  const rows = [];
  for (let byte = 0, at = 0; byte < bytes.length;) {
    const nextByte = boundaries.next(bytes, byte, bytes.length, true);
    if (nextByte < 0) throw unclosedQuote(linesBefore(text, span.start + at) + 1);
    const next =
      bytes.length === body.length ? nextByte : skipLines(body, at, countLines(bytes, byte, nextByte));
    rows.push(body.slice(at, next - 1));
    [byte, at] = [nextByte, next];
  }
  return groupOfRows(body, span, rows);
}

/** Where the first record starts in whole lines that may begin inside one; -1 if `bytes` do not show it. */
export function firstRecord(boundaries: BoundaryFinder, bytes: Uint8Array, final: boolean): number {
  if (!boundaries.opensRecord) return 0;
  for (let line = 0, next; line < bytes.length; line = next) {
    next = bytes.indexOf(LF, line) + 1 || (final ? bytes.length : -1);
    if (next < 0) break;
    if (boundaries.opensRecord(bytes, line, contentEnd(bytes, line, next))) return line;
  }
  return -1;
}

function groupOfRows(body: string, { start, end }: Span, wholes: string[]): Group {
  const texts = body.includes('\r')
    ? wholes.map((row) => (row.endsWith('\r') ? row.slice(0, -1) : row))
    : wholes;
  return { start, end, texts, wholes, ending: '\n' };
}

export function unclosedQuote(line?: number): RiffleError {
  return new RiffleError('input', 'A quote in this row is never closed.', {
    place: { line },
    remedy: { option: 'unit', advice: 'Close it, or set %s to line if this is no table.' },
  });
}
