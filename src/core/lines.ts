import { CR, LF } from './ascii';

/** How many lines end in `bytes[start, end)`. */
export function countLines(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}

/** The end of the record in `bytes[start, end)` without its line ending, if it has one. */
export function contentEnd(bytes: Uint8Array, start: number, end: number): number {
  if (end === start || bytes[end - 1] !== LF) return end;
  return end - start > 1 && bytes[end - 2] === CR ? end - 2 : end - 1;
}

/** How many lines end before `offset`. */
export function linesBefore(text: string, offset: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The offset after so many lines of a text that ends in a line ending. */
export function skipLines(text: string, from: number, count: number): number {
  for (; count > 0 && from < text.length; count--) from = text.indexOf('\n', from) + 1;
  return from;
}
