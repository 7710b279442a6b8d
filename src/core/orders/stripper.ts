// What is taken from a record and a value before an order sees them. The record itself is never changed.
import { ESCAPE, FIRST_NON_ASCII, SPACE, isAlphanumeric } from '../ascii';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { Conventions } from './conventions';
import { afterStem } from './stem';
import type { OrderName } from './table';

/** Colours and other control sequences, links (`ls --hyperlink`), and the reset that `tput sgr0` writes. */
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\(B)/g;
/** A quote that is followed by a letter, as in `'Tis Pity She's`, closes nothing. */
const QUOTED = /^(?:(["'`])(.*?)\1|[“„«‘](.*?)[”“»’])(?![\p{L}\p{N}])/su;
const ASCII_QUOTES = [0x22, 0x27, 0x60];
/** The first bytes in UTF-8 of the guillemet and the curly quotes. */
const WIDE_QUOTE_LEADS = [0xc2, 0xe2];
/** The orders for which a blank is a character like any other. */
const KEEPS_BLANKS: readonly OrderName[] = ['text', 'natural', 'name', 'length'];

/** Undefined for `bytes`, which sees every byte. */
export function stripperFor(by: OrderName, conventions: Conventions): Stripper | undefined {
  return by === 'bytes' ? undefined : new Stripper(!KEEPS_BLANKS.includes(by), conventions);
}

export function withoutColours(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

/** A value as its order sees it. */
export function strippedText(value: string, by: OrderName, conventions: Conventions): string {
  const stripper = stripperFor(by, conventions);
  if (!stripper) return value;
  const bytes = encodeUtf8(withoutColours(value));
  stripper.stripValue(bytes, 0, bytes.length);
  return decodeUtf8(stripper.bytes, stripper.start, stripper.end);
}

/** After each call, what is left is `bytes[start, end)`. It is copied only if something is cut from its middle. */
export class Stripper {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  /** A caller that has found no escape character in a whole batch spares each record the search. */
  mayHaveColours = true;
  private readonly trims: boolean;
  private readonly unquotes: boolean;
  private readonly stem: Uint8Array | undefined;

  constructor(trims: boolean, { unquoted = false, stem }: Conventions) {
    this.trims = trims || unquoted;
    this.unquotes = unquoted;
    this.stem = stem === undefined ? undefined : encodeUtf8(stem);
  }

  /** Takes out a terminal's colour codes, so that fields and columns are those that a person sees. */
  stripRecord(bytes: Uint8Array, start: number, end: number): void {
    let at = this.mayHaveColours ? start : end;
    while (at < end && bytes[at] !== ESCAPE) at++;
    if (at === end) this.keep(bytes, start, end);
    else this.keepText(withoutColours(decodeUtf8(bytes, start, end)));
  }

  /** Takes off blanks, and what the conventions say: quotes or a stem. */
  stripValue(bytes: Uint8Array, start: number, end: number): void {
    if (this.trims) {
      while (start < end && bytes[start] <= SPACE) start++;
      while (end > start && bytes[end - 1] <= SPACE) end--;
    }
    this.keep(bytes, this.stem ? afterStem(bytes, start, end, this.stem) : start, end);
    if (this.unquotes && start < end && !isAlphanumeric(bytes[start])) this.unquote();
  }

  private unquote(): void {
    const { bytes, start, end } = this;
    const first = bytes[start];
    if (!(first < FIRST_NON_ASCII ? ASCII_QUOTES : WIDE_QUOTE_LEADS).includes(first)) return;
    let closing = start + 1;
    while (closing < end && bytes[closing] !== first) closing++;
    if (first < FIRST_NON_ASCII && closing === end - 1) this.keep(bytes, start + 1, closing);
    else this.keepText(decodeUtf8(bytes, start, end).replace(QUOTED, '$2$3'));
  }

  private keep(bytes: Uint8Array, start: number, end: number): void {
    // Storing an array costs a write barrier, and it is nearly always the same one.
    if (this.bytes !== bytes) this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  private keepText(text: string): void {
    const bytes = encodeUtf8(text);
    this.keep(bytes, 0, bytes.length);
  }
}
