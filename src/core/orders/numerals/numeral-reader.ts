import {
  COMMA,
  DOT,
  FIRST_NON_ASCII,
  LOWER_CASE,
  SPACE,
  UNDERSCORE,
  ZERO,
  findDigit,
  isAlphanumeric,
  isDigit,
  skipDigits,
} from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import type { Conventions, DecimalMark } from '../conventions';
import { readExponent, readHex } from './notations';
import { Numeral } from './numeral';
import { contradictedMark, markShownBy, readPunctuated } from './punctuation';
import { isNegative } from './sign';
import { isSpreadsheetError } from './spreadsheet-error';

const APOSTROPHE = 0x27;
const LETTER_E = 0x65;
const LETTER_X = 0x78;
/** The bytes of the widest group mark, a narrow space. */
const MAX_MARK = 3;

/** Finds the first number in a value. The usual forms are read in place; only the others need a string. */
export class NumeralReader {
  readonly numeral = new Numeral();
  /** Where the number last read lies, without its sign. */
  start = 0;
  end = 0;
  private readonly decimal: DecimalMark;
  private readonly mark: number;
  private readonly spacedGroups: boolean;
  private readonly ledger: boolean;
  /** No option gave the mark, so a number that is written for the other one is refused. */
  private readonly checksMark: boolean;

  constructor({ decimal, spacedGroups = false, ledger = false, detected = false }: Conventions) {
    this.decimal = decimal ?? '.';
    this.mark = this.decimal.charCodeAt(0);
    this.spacedGroups = spacedGroups;
    this.ledger = ledger;
    this.checksMark = detected || decimal === undefined;
  }

  read(bytes: Uint8Array, start: number, end: number): boolean {
    const first = findDigit(bytes, start, end);
    if (first === end || isSpreadsheetError(bytes, start, first, end)) return false;
    const bare =
      first > start && bytes[first - 1] === this.mark && this.opensFraction(bytes, start, first - 1);
    const wholeEnd = bare ? first : skipDigits(bytes, first, end);
    let fraction = wholeEnd;
    if (!bare && wholeEnd + 1 < end && bytes[wholeEnd] === this.mark && isDigit(bytes[wholeEnd + 1]))
      fraction++;
    this.end = skipDigits(bytes, fraction, end);
    this.numeral.setDigits(bytes, first, wholeEnd, fraction, this.end);

    if (!bare && this.isPunctuated(bytes, start, first, wholeEnd, end))
      this.readGroups(bytes, start, first, end);
    if (this.end + 1 < end) {
      const letter = bytes[this.end] | LOWER_CASE;
      if (letter === LETTER_E) this.end = readExponent(bytes, this.end, end, this.numeral);
      else if (letter === LETTER_X && this.end === first + 1 && bytes[first] === ZERO)
        this.end = readHex(bytes, this.end, end, this.numeral);
    }
    this.start = bare ? first - 1 : first;
    this.numeral.negative = isNegative(bytes, start, this.start, this.end, end, this.ledger);
    return true;
  }

  /** `.5` is a half, but `No.5` and `wait...5` are five. */
  private opensFraction(bytes: Uint8Array, start: number, mark: number): boolean {
    return mark === start || (!isAlphanumeric(bytes[mark - 1]) && bytes[mark - 1] !== DOT);
  }

  /** Whether the plain reading, which ended at `this.end`, may be wrong. */
  private isPunctuated(
    bytes: Uint8Array,
    start: number,
    first: number,
    wholeEnd: number,
    end: number,
  ): boolean {
    const inList = first > start && bytes[first - 1] === COMMA;
    if (this.mark === COMMA && inList) return true;
    if (this.end + 1 >= end) return false;
    const next = bytes[this.end];
    if (next === COMMA) {
      if (this.mark === COMMA) return true;
      return !inList && this.end === wholeEnd && this.mayJoinAtComma(bytes, first, end);
    }
    if (next >= FIRST_NON_ASCII) {
      return this.end === wholeEnd && (isDigit(bytes[this.end + 2]) || isDigit(bytes[this.end + MAX_MARK]));
    }
    const joins = next === DOT || next === APOSTROPHE || next === UNDERSCORE;
    return (joins || (next === SPACE && this.spacedGroups)) && isDigit(bytes[this.end + 1]);
  }

  /** Whether the comma at `this.end` may group digits, or be a decimal comma that has to be refused. */
  private mayJoinAtComma(bytes: Uint8Array, first: number, end: number): boolean {
    const after = skipDigits(bytes, this.end + 1, end);
    const count = after - this.end - 1;
    const beyond = after + 1 < end && bytes[after] === COMMA ? bytes[after + 1] : SPACE;
    const startsField = beyond > SPACE && beyond < FIRST_NON_ASCII;
    const mayGroup =
      this.end - first <= 3 && (count === 2 || count === 3) && (!startsField || isDigit(beyond));
    return mayGroup || (count > 0 && this.checksMark && !startsField);
  }

  private readGroups(bytes: Uint8Array, start: number, first: number, end: number): void {
    const inList = first > start && bytes[first - 1] === COMMA;
    if (!inList && this.readUsualGroups(bytes, first, end)) return;
    // The text runs on past the last digit that could belong, far enough to show what follows it.
    let stop = first;
    for (let gap = 0; stop < end && gap <= MAX_MARK; stop++) gap = isDigit(bytes[stop]) ? 0 : gap + 1;
    const text = decodeUtf8(bytes, first, stop);
    if (this.checksMark) {
      const shown = markShownBy(text, inList);
      if (shown !== undefined && shown !== 'either' && shown !== this.decimal)
        throw contradictedMark(text, shown);
    }
    const { whole, fraction } = readPunctuated(text, this.decimal, this.spacedGroups, inList);
    this.numeral.setText(whole, fraction);
    this.end = first;
    for (let left = whole.length + fraction.length; left > 0; this.end++)
      if (isDigit(bytes[this.end])) left--;
  }

  /** `1,200.50` or `1.200,50`, as the convention has it, and with no further mark after it. */
  private readUsualGroups(bytes: Uint8Array, first: number, end: number): boolean {
    const groupMark = this.mark === DOT ? COMMA : DOT;
    const leadEnd = skipDigits(bytes, first, end);
    let wholeEnd = leadEnd;
    while (bytes[wholeEnd] === groupMark && skipDigits(bytes, wholeEnd + 1, end) === wholeEnd + 4)
      wholeEnd += 4;
    if (wholeEnd === leadEnd || leadEnd - first > 3 || bytes[first] === ZERO) return false;
    const fraction = wholeEnd < end && bytes[wholeEnd] === this.mark ? wholeEnd + 1 : wholeEnd;
    const last = skipDigits(bytes, fraction, end);
    if (last < end && (bytes[last] === DOT || bytes[last] === COMMA)) return false;
    this.numeral.setDigits(bytes, first, wholeEnd, fraction, last);
    this.end = last;
    return true;
  }
}
