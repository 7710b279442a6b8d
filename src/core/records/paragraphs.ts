import type { Piece, Span } from './group';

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

/** A paragraph's keys are read from all of its lines. */
export function cutParagraphs(text: string): Piece[] {
  return paragraphsOf(text, 0).map(({ start, end }) => ({
    start,
    end,
    text: text.slice(start, end).replaceAll('\r\n', '\n').slice(0, -1),
  }));
}
