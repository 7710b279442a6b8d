import { FIRST_NON_ASCII, SPACE, ZERO, isDigit, isLetter } from '../../ascii';
import type { Trie } from '../trie';

export const NONE = -1;
/** No name of a month or a zone is longer, in bytes. */
const MAX_WORD = 12;

/** A place in a value's bytes. A method that finds nothing leaves the place as it was. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array();
  start = 0;
  at = 0;
  end = 0;

  /** The byte so far from here, or NONE outside the value. */
  peek(offset = 0): number {
    const at = this.at + offset;
    return at < this.end && at >= this.start ? this.bytes[at] : NONE;
  }

  take(byte: number): boolean {
    if (this.at >= this.end || this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  takeText(ascii: string): boolean {
    for (let i = 0; i < ascii.length; i++) if (this.peek(i) !== ascii.charCodeAt(i)) return false;
    this.at += ascii.length;
    return true;
  }

  /** Plain spaces, and the no-break ones that formatters put before `PM`. */
  skipSpaces(): void {
    while (this.take(SPACE));
    if (this.peek() >= FIRST_NON_ASCII && !this.takeText('\xe2\x80\xaf')) this.takeText('\xc2\xa0');
  }

  /** The value of a whole run of digits whose length is within bounds, or NONE. */
  number(least: number, most: number): number {
    const { bytes, end, at: first } = this;
    let at = first;
    let value = 0;
    while (at < end && at - first <= most && isDigit(bytes[at])) value = value * 10 + bytes[at++] - ZERO;
    if (at - first < least || at - first > most) return NONE;
    this.at = at;
    return value;
  }

  /** Moves over the word here, known or not, and gives its value. */
  word(trie: Trie): number | undefined {
    const { bytes, end, at: first } = this;
    let at = first;
    while (at < end && at - first <= MAX_WORD && this.isInWord(at)) at++;
    this.at = at;
    return trie.get(bytes, first, at);
  }

  /** Moves back to the start of the word that ends here. */
  backOverWord(): void {
    const last = this.at;
    while (this.at > this.start && last - this.at <= MAX_WORD && this.isInWord(this.at - 1)) this.at--;
  }

  /** ASCII letters, and the accented ones of Latin-1, whose first byte in UTF-8 is C3. */
  private isInWord(at: number): boolean {
    const byte = this.bytes[at];
    if (byte < FIRST_NON_ASCII) return isLetter(byte);
    return byte === 0xc3 || (at > this.start && this.bytes[at - 1] === 0xc3);
  }
}
