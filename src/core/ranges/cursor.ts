import { isDigit, isLetter, LOWER_CASE, ZERO } from '../ascii';
import { encodeUtf8 } from '../utf8';
import { SAFE_DIGITS, whole, type Whole } from './big-integer';

/** What the methods of a cursor give for a byte or a number that is not there. */
export const NONE = -1;

const UNICODE_MINUS = Uint8Array.of(0xe2, 0x88, 0x92);

/** A place in UTF-8 text. All values are read through one, so that reading makes no string. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  end = 0;

  static over(text: string): Cursor {
    const bytes = encodeUtf8(text);
    return new Cursor().moveTo(bytes, 0, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.at >= this.end;
  }

  moveTo(bytes: Uint8Array, at: number, end: number): this {
    this.bytes = bytes;
    this.at = at;
    this.end = end;
    return this;
  }

  peek(ahead = 0): number {
    return this.at + ahead < this.end ? this.bytes[this.at + ahead] : NONE;
  }

  /** Each `take` passes what it is given if that comes next, and says whether it did. */
  take(byte: number): boolean {
    if (this.at >= this.end || this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  takeAll(literal: Uint8Array): boolean {
    const { bytes, at } = this;
    if (at + literal.length > this.end) return false;
    for (let i = 0; i < literal.length; i++) if (bytes[at + i] !== literal[i]) return false;
    this.at = at + literal.length;
    return true;
  }

  /** `word` is ASCII in lower case, and matches in any case. */
  takeWord(word: string): boolean {
    for (let i = 0; i < word.length; i++) {
      const byte = this.peek(i);
      if ((isLetter(byte) ? byte | LOWER_CASE : byte) !== word.charCodeAt(i)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Passes a sign if there is one, and says whether it is a minus. */
  sign(): boolean {
    if (isDigit(this.peek()) || this.takeWord('+')) return false;
    return this.takeWord('-') || this.takeAll(UNICODE_MINUS);
  }

  /** The value of the next digits, of which it takes up to `most`; NONE if there are fewer than `least`. */
  digits(least: number, most: number): number {
    const { bytes, at: from } = this;
    const end = Math.min(this.end, from + most);
    let value = 0;
    let at = from;
    for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + bytes[at] - ZERO;
    this.at = at;
    return at - from < least ? NONE : value;
  }

  /** The value of a run of digits of any length, or NONE. */
  whole(): Whole {
    let value: Whole = this.digits(1, SAFE_DIGITS);
    while (isDigit(this.peek())) {
      const from = this.at;
      const more = this.digits(1, SAFE_DIGITS);
      value = whole(BigInt(value) * 10n ** BigInt(this.at - from) + BigInt(more));
    }
    return value;
  }
}
