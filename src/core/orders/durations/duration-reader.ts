import {
  CAPITAL_T,
  COLON,
  COMMA,
  DASH,
  DOT,
  LETTER_M,
  LOWER_CASE,
  SPACE,
  findDigit,
  isAlphanumeric,
  isDigit,
  isLetter,
  skipDigits,
  valueOfDigits,
} from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import type { Conventions } from '../conventions';
import { NumeralReader } from '../numerals/numeral-reader';
import { DAY, HOUR, MINUTE, MONTH, PICOSECONDS, YEAR, unitNames } from './units';

const CAPITAL_P = 0x50;
/** The two bytes of the micro sign, and those of the Greek mu. */
const MICRO = [0xc2b5, 0xcebc];
const FRACTION_DIGITS = 12;
/** Between two terms: `1 hour, and 5 minutes`. */
const MAX_GAP = ', and '.length;

/** Finds the first duration in a value, and adds up its terms. One object serves for value after value. */
export class DurationReader {
  negative = false;
  /** Both are whole numbers, so that `1.1h` and `66m` come out the same. */
  seconds = 0;
  picoseconds = 0;
  /** Where the duration lies, without its sign. */
  start = 0;
  end = 0;
  private readonly numbers: NumeralReader;
  private readonly units = unitNames();

  constructor(conventions: Conventions) {
    this.numbers = new NumeralReader(conventions);
  }

  read(bytes: Uint8Array, start: number, end: number): boolean {
    for (
      let at = findDigit(bytes, start, end);
      at < end;
      at = findDigit(bytes, skipDigits(bytes, at, end), end)
    ) {
      const first = at > start && bytes[at - 1] === DOT ? at - 1 : at;
      let lead = first;
      if (lead > start && bytes[lead - 1] === CAPITAL_T) lead--;
      const isIso = lead > start && bytes[lead - 1] === CAPITAL_P;
      this.start = isIso ? lead - 1 : first;
      // The digits in `job3` or `v1.5` belong to a name.
      if (this.start > start && isAlphanumeric(bytes[this.start - 1])) continue;
      if (!this.readTerms(bytes, first, end, isIso && lead === first)) continue;
      const sign = this.start - 1;
      this.negative =
        sign >= start && bytes[sign] === DASH && !(sign > start && isAlphanumeric(bytes[sign - 1]));
      return true;
    }
    return false;
  }

  /** `inDate`: the terms begin in the part of ISO 8601 before the `T`, where `M` is a month. */
  private readTerms(bytes: Uint8Array, at: number, end: number, inDate: boolean): boolean {
    const first = (this.end = at);
    this.seconds = this.picoseconds = 0;
    // Each unit is smaller than the last, so that a second duration is not added to the first.
    for (
      let above = Infinity;
      at < end && (isDigit(bytes[at]) || at === first);
      at = nextTerm(bytes, this.end, end)
    ) {
      if (above >= DAY && this.readClock(bytes, at, end)) break;
      this.numbers.read(bytes, at, end);
      const word = this.numbers.end + (bytes[this.numbers.end] === SPACE ? 1 : 0);
      // A `T` right after an ISO unit starts the time.
      const last = inDate ? Math.min(word + 1, end) : skipUnit(bytes, word, end);
      let unit = isLetter(bytes[last - 1]) ? this.units.get(bytes, word, last) : undefined;
      if (
        last === word + 1 &&
        (bytes[word] | LOWER_CASE) === LETTER_M &&
        (inDate || (above === YEAR && bytes[at - 1] !== CAPITAL_T))
      )
        unit = MONTH;
      if (unit === undefined || unit >= above) break;
      this.addNumber((above = unit));
      inDate &&= bytes[last] !== CAPITAL_T;
      this.end = last;
    }
    return this.end > first;
  }

  /** `M:SS` or `H:MM:SS`; before the latter, days may stand as in `ps` (`2-03:04:05`) and .NET (`2.03:04:05`). */
  private readClock(bytes: Uint8Array, at: number, end: number): boolean {
    const isPart = (mark: number, place: number): boolean =>
      bytes[place] === mark && skipDigits(bytes, place + 1, end) === place + 3;
    let last = skipDigits(bytes, at, end);
    let seconds = valueOfDigits(bytes, at, last);
    const hasDays =
      (isPart(DASH, last) || isPart(DOT, last)) && isPart(COLON, last + 3) && isPart(COLON, last + 6);
    if (hasDays) seconds = (seconds * DAY) / HOUR + valueOfDigits(bytes, last + 1, (last += 3));
    if (last === at || !isPart(COLON, last)) return false;
    for (let parts = 0; parts < 2 && isPart(COLON, last); parts++) {
      seconds = MINUTE * seconds + valueOfDigits(bytes, last + 1, (last += 3));
    }
    this.end = last;
    let fraction = 0;
    if (last + 1 < end && (bytes[last] === DOT || bytes[last] === COMMA) && isDigit(bytes[last + 1])) {
      this.end = skipDigits(bytes, last + 1, end);
      const count = Math.min(this.end - last - 1, FRACTION_DIGITS);
      fraction = valueOfDigits(bytes, last + 1, last + 1 + count) * 10 ** (FRACTION_DIGITS - count);
    }
    this.add(seconds, fraction);
    return true;
  }

  /** A number with nothing beside it counts seconds, as for `sleep`. */
  readBareSeconds(bytes: Uint8Array, start: number, end: number): boolean {
    const { numbers } = this;
    if (!numbers.read(bytes, start, end) || numbers.end < end) return false;
    if (numbers.start > start && !/^[-+−]$/.test(decodeUtf8(bytes, start, numbers.start))) return false;
    this.seconds = this.picoseconds = 0;
    this.addNumber(1);
    [this.negative, this.start, this.end] = [numbers.numeral.negative, numbers.start, end];
    return true;
  }

  private addNumber(unit: number): void {
    const { numeral } = this.numbers;
    // A unit below a second is a power of ten, which only moves the decimal mark.
    if (unit < 1) numeral.magnitude += Math.round(Math.log10(unit));
    const factor = Math.max(unit, 1);
    // The fraction is taken in two halves, whose products with a year's seconds are still exact.
    const micro = numeral.places(0, 6) * factor;
    const seconds = numeral.places(-Infinity, 0) * factor + Math.floor(micro / 1e6);
    this.add(seconds, (micro % 1e6) * 1e6 + numeral.places(6, FRACTION_DIGITS) * factor);
  }

  private add(seconds: number, picoseconds: number): void {
    const sum = this.picoseconds + picoseconds;
    this.seconds += seconds + Math.floor(sum / PICOSECONDS);
    this.picoseconds = sum % PICOSECONDS;
  }
}

function skipUnit(bytes: Uint8Array, at: number, end: number): number {
  if (at + 2 < end && MICRO.includes((bytes[at] << 8) | bytes[at + 1])) at += 2;
  while (at < end && isLetter(bytes[at])) at++;
  return at;
}

/** Passes over what may join two terms. */
function nextTerm(bytes: Uint8Array, at: number, end: number): number {
  if (at === end || isDigit(bytes[at])) return at;
  if (bytes[at] === CAPITAL_T) return at + 1;
  const digit = findDigit(bytes, at, Math.min(end, at + MAX_GAP));
  if (digit === at + 1 && bytes[at] === SPACE) return digit;
  return digit < end && isDigit(bytes[digit]) && /^,? (?:and )?$/.test(decodeUtf8(bytes, at, digit))
    ? digit
    : end;
}
