import type { Shape } from '../spec/plan';
import { encodeUtf8 } from '../utf8';

const TAB = 0x09;
const SPACE = 0x20;
const QUOTE = 0x22;

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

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

  constructor({ unit, delimiter }: Shape) {
    this.delimiter = delimiter === undefined ? undefined : encodeUtf8(delimiter);
    this.quoting = unit === 'csv';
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
    if (this.quoting && at < limit && bytes[at] === QUOTE) at = afterClosingQuote(bytes, at, limit);
    const lead = delimiter[0];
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
  return byte <= SPACE && (isBlank(byte) || byte === 0x0a || byte === 0x0d);
}

function startsWith(bytes: Uint8Array, at: number, prefix: Uint8Array): boolean {
  for (let i = 1; i < prefix.length; i++) if (bytes[at + i] !== prefix[i]) return false;
  return true;
}

function afterClosingQuote(bytes: Uint8Array, opening: number, limit: number): number {
  for (let at = opening + 1; at < limit; at++) {
    if (bytes[at] === QUOTE && (++at === limit || bytes[at] !== QUOTE)) return at;
  }
  return limit;
}
