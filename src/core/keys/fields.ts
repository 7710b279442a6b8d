import { CR, isBlank, LF, QUOTE, SPACE } from '../ascii';
import { unitOf, type Shape } from '../units/table';
import { encodeUtf8 } from '../utf8';

/** Walks the fields of one record: `begin`, then `next` for each field. */
export class FieldScanner {
  /** The current field. A quoted cell still has its quotes. */
  start = 0;
  end = 0;
  /** The current field's index; -1 before the first. */
  index = -1;
  private at = 0;
  private limit = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private readonly delimiter: Uint8Array | undefined;
  private readonly quoting: boolean;

  constructor(shape: Shape) {
    const { delimiter } = shape;
    this.delimiter = delimiter === undefined ? undefined : encodeUtf8(delimiter);
    this.quoting = unitOf(shape).isTable ?? false;
  }

  begin(bytes: Uint8Array, start: number, end: number): void {
    this.bytes = bytes;
    this.at = start;
    this.limit = end;
    this.index = -1;
  }

  next(): boolean {
    this.index++;
    return this.delimiter ? this.nextDelimited(this.delimiter) : this.nextWord();
  }

  private nextWord(): boolean {
    const { bytes, limit } = this;
    let at = this.at;
    while (at < limit && isSpace(bytes[at])) at++;
    this.start = at;
    while (at < limit && !isSpace(bytes[at])) at++;
    this.at = this.end = at;
    return at > this.start;
  }

  private nextDelimited(delimiter: Uint8Array): boolean {
    const { bytes, limit } = this;
    let at = this.at;
    if (at > limit) return false;
    this.start = at;
    const lead = delimiter[0];
    if (this.quoting && bytes[at] <= QUOTE) at = afterQuotes(bytes, at, limit, lead);
    for (; at < limit; at++) {
      if (bytes[at] === lead && (delimiter.length === 1 || startsWith(bytes, at, delimiter))) break;
    }
    this.end = at;
    this.at = at + delimiter.length;
    return true;
  }
}

/** A record of several lines has line breaks between its words, too. */
function isSpace(byte: number): boolean {
  return byte <= SPACE && (isBlank(byte) || byte === LF || byte === CR);
}

function startsWith(bytes: Uint8Array, at: number, prefix: Uint8Array): boolean {
  for (let i = 1; i < prefix.length; i++) if (bytes[at + i] !== prefix[i]) return false;
  return true;
}

/** The end of a cell's quoted part, or `start` if it has none. People type a space before the quote, too. */
function afterQuotes(bytes: Uint8Array, start: number, limit: number, delimiter: number): number {
  let at = start;
  while (at < limit && bytes[at] === SPACE && delimiter !== SPACE) at++;
  if (bytes[at] !== QUOTE) return start;
  while (++at < limit) if (bytes[at] === QUOTE && (++at === limit || bytes[at] !== QUOTE)) return at;
  return start;
}
