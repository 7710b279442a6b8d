import { BYTE_ORDER_MARK } from '../utf8';

/** A text in the form that records are cut from, and the way back. */
export interface NormalizedText {
  /** With no byte-order mark, with LF or CRLF endings, and with an ending on its last line. */
  readonly text: string;
  /** What to add to an offset in `text` to have one in the original. */
  readonly shift: number;
  /** The last line had no ending. */
  readonly unended: boolean;
  readonly crOnly: boolean;
}

export function normalizeText(original: string): NormalizedText {
  const shift = original.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const crOnly = !original.includes('\n') && original.includes('\r');
  const text = crOnly ? original.slice(shift).replaceAll('\r', '\n') : original.slice(shift);
  const unended = text !== '' && !text.endsWith('\n');
  if (!unended) return { text, shift, unended, crOnly };
  // The last line takes the ending of the line before it. A CR of its own must not become part of that.
  const crlf = text.endsWith('\r') || text[text.lastIndexOf('\n') - 1] === '\r';
  return { text: text + (crlf ? '\r\n' : '\n'), shift, unended, crOnly };
}

export function restoreText(text: string, { shift, unended, crOnly }: NormalizedText): string {
  const trimmed = unended ? withoutEnding(text) : text;
  return (shift ? BYTE_ORDER_MARK : '') + (crOnly ? trimmed.replaceAll('\n', '\r') : trimmed);
}

export function withoutEnding(text: string): string {
  return text.endsWith('\n') ? text.slice(0, text.endsWith('\r\n') ? -2 : -1) : text;
}
