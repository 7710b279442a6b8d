import {
  COLON,
  FIRST_NON_ASCII,
  isAlphanumeric,
  isDigit,
  isHexDigit,
  isLetter,
  QUOTE,
  SPACE,
} from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { encodeUtf8 } from '../../utf8';
import type { Cursor } from '../cursor';
import { FIELD_MARK_BYTE } from '../group-keys';
import type { Domain } from '../kinds/domain';
import type { Syntax } from '../notation/grammar';
import { mayBeSetting } from '../notation/lines';
import type { Notation } from '../notation/notation';

/** Shorter than any label that the grammar refuses for its length. */
const MAX_LENGTH = 200;

/** The part of a template that reads the label and what joins it to the range. */
export class TemplateLabel {
  private readonly joiner: Uint8Array;
  private readonly delimiter: number;
  private readonly endsAtColon: boolean;

  constructor(
    private readonly syntax: Syntax,
    notation: Notation,
    private readonly domain: Domain<unknown>,
    private readonly group: KeyWriter,
  ) {
    this.joiner = encodeUtf8(notation.joiner);
    this.endsAtColon = syntax.label === 'free' && syntax.dialect === 'integer';
    this.delimiter = (syntax.label === 'owner' ? ':' : (syntax.delimiter ?? ' ')).charCodeAt(0);
  }

  read(cursor: Cursor): boolean {
    const { label } = this.syntax;
    const from = cursor.at;
    this.group.length = 0;
    // These may start a line for a genome browser.
    if (mayBeSetting(cursor.peek()) && (cursor.takeWord('track') || cursor.takeWord('browser'))) return false;
    if (label === 'free') return this.readWords(cursor);
    if (label === 'owner') return this.readCell(cursor) && !this.mayBeValue() && cursor.takeAll(this.joiner);
    for (let cell = 0; cell < Number(label); cell++) {
      if (cell > 0) this.group.push(FIELD_MARK_BYTE);
      if (!this.readCell(cursor) || !cursor.takeAll(this.joiner)) return false;
    }
    return cursor.at - from < MAX_LENGTH;
  }

  /** Takes text up to the delimiter, if it starts with a letter or a digit and has no quote or unusual blank. */
  private readCell(cursor: Cursor): boolean {
    const { bytes, end, at: from } = cursor;
    const { delimiter, group } = this;
    if (!isAlphanumeric(bytes[from]) && bytes[from] < FIRST_NON_ASCII) return false;
    const out = group.reserve(end - from);
    let length = group.length;
    let at = from;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === delimiter || byte < SPACE || (byte === COLON && this.endsAtColon)) break;
      if (byte === QUOTE || (byte >= FIRST_NON_ASCII && mayBeSpace(byte, bytes[at + 1]))) return false;
      out[length++] = byte;
    }
    group.length = length;
    cursor.at = at;
    return at > from && at - from < MAX_LENGTH && bytes[at - 1] !== SPACE;
  }

  /** A free label ends before the first word that is a value. */
  private readWords(cursor: Cursor): boolean {
    const from = cursor.at;
    if (isDigit(cursor.peek())) return false;
    while (this.readCell(cursor) && cursor.at - from < MAX_LENGTH) {
      const labelEnd = cursor.at;
      const isJoined = cursor.takeAll(this.joiner);
      if (!isJoined && !cursor.take(SPACE)) return false;
      const next = cursor.at;
      const isWord = this.isWord(cursor);
      cursor.at = next;
      if (!isWord) return isJoined;
      if (next !== labelEnd + 1 || cursor.bytes[labelEnd] !== SPACE) return false;
      this.group.push(SPACE);
    }
    return false;
  }

  /** Whether no range can start here. */
  private isWord(cursor: Cursor): boolean {
    const { bytes, at: from, end } = cursor;
    let at = from;
    while (at < end && (isAlphanumeric(bytes[at]) || bytes[at] >= FIRST_NON_ASCII)) at++;
    const isPlain =
      isLetter(bytes[from]) || bytes[from] >= FIRST_NON_ASCII || (at > from && bytes[at] === SPACE);
    return isPlain && bytes[from] !== 0xe2 && bytes[at] !== COLON && this.domain.read(cursor) === undefined;
  }

  /** An owner such as `2001` or `09` may be the start of an address or a time. */
  private mayBeValue(): boolean {
    const { bytes, length } = this.group;
    for (let i = 0; i < length; i++) if (!isHexDigit(bytes[i])) return false;
    return true;
  }
}

/** The first two bytes of the spaces outside ASCII, and of some other characters. */
function mayBeSpace(lead: number, next: number): boolean {
  if (lead === 0xc2) return next === 0xa0;
  return lead === 0xe2
    ? next <= 0x81
    : lead === 0xe3
      ? next === 0x80
      : (lead === 0xe1 && next === 0x9a) || (lead === 0xef && next === 0xbb);
}
