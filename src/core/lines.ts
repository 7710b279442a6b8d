import { CR, LF } from './ascii';

/** From this length on, reading four bytes at a time repays making a view of them. */
const MIN_WORDWISE = 256;
const FOUR_LFS = LF * 0x01010101;

/** How many lines end in `bytes[start, end)`. */
export function countLines(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let count = 0;
  let at = start;
  if (end - start >= MIN_WORDWISE) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (; at + 4 <= end; at += 4) count += zeroBytes(view.getInt32(at, true) ^ FOUR_LFS);
  }
  for (; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}

/** How many of a word's four bytes are zero, without a branch. */
function zeroBytes(word: number): number {
  const topBits = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  return Math.imul(topBits >>> 7, 0x01010101) >>> 24;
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
