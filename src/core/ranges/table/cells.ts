import { QUOTE, SPACE } from '../../ascii';
import { RiffleError } from '../../errors';
import type { KeyWriter } from '../../key-writer';
import { FieldScanner } from '../../keys/fields';
import { decodeUtf8, encodeUtf8 } from '../../utf8';
import type { Cursor } from '../cursor';

/** The cells of one row, without the blanks and the quotes around them. A cell that the row lacks is empty. */
export class Cells {
  count = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private rowStart = 0;
  private rowEnd = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly scanner: FieldScanner;

  /** A blank stands for any run of blanks. */
  constructor(delimiter: string) {
    this.scanner = new FieldScanner(delimiter === ' ' ? { unit: 'line' } : { unit: 'csv', delimiter });
  }

  /** Finds the first cells of the row, `most` at the most. */
  cut(bytes: Uint8Array, from: number, to: number, most: number): this {
    const { scanner, starts, ends } = this;
    let count = 0;
    scanner.begin(bytes, from, to);
    for (; count < most && scanner.next(); count++) {
      let { start, end } = scanner;
      while (start < end && bytes[start] === SPACE) start++;
      while (end > start && bytes[end - 1] === SPACE) end--;
      const quotes = bytes[start] === QUOTE && end - start > 1 && bytes[end - 1] === QUOTE ? 1 : 0;
      starts[count] = start + quotes;
      ends[count] = end - quotes;
    }
    this.bytes = bytes;
    this.rowStart = from;
    this.rowEnd = to;
    this.count = count;
    return this;
  }

  cutText(row: string): this {
    const bytes = encodeUtf8(row);
    return this.cut(bytes, 0, bytes.length, Infinity);
  }

  /** Whether more than a delimiter follows the cells that were found. */
  get hasMore(): boolean {
    return this.scanner.end + 1 < this.rowEnd;
  }

  get row(): string {
    return decodeUtf8(this.bytes, this.rowStart, this.rowEnd);
  }

  isQuoted(index: number): boolean {
    return index < this.count && this.bytes[this.starts[index] - 1] === QUOTE;
  }

  select(index: number, cursor: Cursor): Cursor {
    return index < this.count
      ? cursor.moveTo(this.bytes, this.starts[index], this.ends[index])
      : cursor.moveTo(this.bytes, 0, 0);
  }

  /** Appends a cell's text, with doubled quotes made single. Returns the lowest byte in it. */
  copy(index: number, into: KeyWriter): number {
    let lowest = 0xff;
    if (index >= this.count) return lowest;
    const { bytes } = this;
    const end = this.ends[index];
    const out = into.reserve(end - this.starts[index]);
    let length = into.length;
    for (let at = this.starts[index]; at < end; at++) {
      const byte = (out[length++] = bytes[at]);
      if (byte > QUOTE) continue;
      lowest = Math.min(lowest, byte);
      if (byte === QUOTE && bytes[at + 1] === QUOTE && this.isQuoted(index)) at++;
    }
    into.length = length;
    return lowest;
  }

  text(index: number): string {
    const text = index < this.count ? decodeUtf8(this.bytes, this.starts[index], this.ends[index]) : '';
    return this.isQuoted(index) ? text.replaceAll('""', '"') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.text(index));
  }
}

/** A text as a cell: in quotes if it is to be, or if it would not read back without them. */
export function cellOf(text: string, delimiter: string, isQuoted = false): string {
  const needsQuotes = isQuoted || text.includes(delimiter) || text.includes('\n') || text[0] === '"';
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export function unclosedQuote(): RiffleError {
  return new RiffleError('input', 'A quote in this row is never closed. Close it, or remove it.');
}

/** The index of the line on which the row that starts on `first` ends; -1 if a quote in it is never closed. */
export function lastLineOfRow(lines: readonly string[], first: number, delimiter: string): number {
  let isInside = false;
  for (let index = first; index < lines.length; index++) {
    const line = lines[index];
    for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      if (!isInside) isInside = at === 0 || line[at - 1] === delimiter;
      else if (line[at + 1] === '"') at++;
      else isInside = false;
    }
    if (!isInside) return index;
  }
  return -1;
}
