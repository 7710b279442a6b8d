import {
  CAPITAL_T,
  DASH,
  DOT,
  SPACE,
  findDigit,
  isAlphanumeric,
  isDigit,
  isLetter,
  skipDigits,
} from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import type { Conventions } from '../conventions';
import { NumeralReader } from '../numerals/numeral-reader';
import { readClock } from './clock';
import { Duration } from './duration';
import { DAY, MINUTE, MONTH, unitNames } from './units';

const CAPITAL_P = 0x50;
/** The two bytes of the micro sign, and those of the Greek mu. */
const MICRO = [0xc2b5, 0xcebc];
/** What may join two terms besides one space: `1 hour, and 5 minutes`. */
const GAP = /^,? (?:and )?$/;
const MAX_GAP = ', and '.length;

/** Finds the first duration in a value, and adds up its terms. One object serves for value after value. */
export class DurationReader {
  readonly duration = new Duration();
  /** Where the duration last read lies, without its sign. */
  start = 0;
  end = 0;
  private readonly numbers: NumeralReader;
  private readonly units = unitNames();

  constructor(conventions: Conventions) {
    this.numbers = new NumeralReader(conventions);
  }

  read(bytes: Uint8Array, start: number, end: number): boolean {
    for (let at = findDigit(bytes, start, end); at < end; at = findDigit(bytes, at, end)) {
      const first = at > start && bytes[at - 1] === DOT ? at - 1 : at;
      const time = first > start && bytes[first - 1] === CAPITAL_T ? first - 1 : first;
      const isIso = time > start && bytes[time - 1] === CAPITAL_P;
      this.start = isIso ? time - 1 : first;
      // The digits in `job3` or `v1.5` belong to a name.
      if (this.start > start && isAlphanumeric(bytes[this.start - 1])) {
        at = skipDigits(bytes, at, end);
      } else if (this.readTerms(bytes, first, end, isIso && time === first)) {
        this.duration.negative = followsMinus(bytes, start, this.start);
        return true;
      } else {
        at = this.numbers.end;
      }
    }
    return false;
  }

  /** A number with nothing beside it counts seconds, as for `sleep`. */
  readBareSeconds(bytes: Uint8Array, start: number, end: number): boolean {
    const { numbers, duration } = this;
    if (!numbers.read(bytes, start, end) || numbers.end < end) return false;
    if (numbers.start > start && !/^[-+−]$/.test(decodeUtf8(bytes, start, numbers.start))) return false;
    duration.clear();
    duration.addUnits(numbers.numeral, 1);
    duration.negative = numbers.numeral.negative;
    return true;
  }

  /** `inDate`: the terms begin before the `T` of ISO 8601, where a unit is one letter and `M` is a month. */
  private readTerms(bytes: Uint8Array, first: number, end: number, inDate: boolean): boolean {
    const { numbers, duration } = this;
    duration.clear();
    this.end = first;
    for (let at = first, previous = Infinity; at < end; at = nextTerm(bytes, this.end, end)) {
      const clockEnd = previous >= DAY ? readClock(bytes, at, end, duration) : at;
      if (clockEnd > at) {
        this.end = clockEnd;
        break;
      }
      numbers.read(bytes, at, end);
      const word = bytes[numbers.end] === SPACE ? numbers.end + 1 : numbers.end;
      const wordEnd = skipUnit(bytes, word, inDate ? Math.min(word + 1, end) : end);
      let unit = this.units.get(bytes, word, wordEnd);
      if (inDate && unit === MINUTE) unit = MONTH;
      // After a gap, a unit that is no smaller than the last begins another duration.
      if (unit === undefined || (at > this.end && unit >= previous)) break;
      duration.addUnits(numbers.numeral, unit);
      inDate &&= bytes[wordEnd] !== CAPITAL_T;
      previous = unit;
      this.end = wordEnd;
    }
    return this.end > first;
  }
}

/** The dash in `job-5s` is no minus. */
function followsMinus(bytes: Uint8Array, start: number, at: number): boolean {
  return at > start && bytes[at - 1] === DASH && (at - 1 === start || !isAlphanumeric(bytes[at - 2]));
}

function skipUnit(bytes: Uint8Array, at: number, end: number): number {
  if (at + 2 < end && MICRO.includes((bytes[at] << 8) | bytes[at + 1])) at += 2;
  while (at < end && isLetter(bytes[at])) at++;
  return at;
}

/** The first digit of the term after the one that ends at `at`, or `end`. */
function nextTerm(bytes: Uint8Array, at: number, end: number): number {
  const digit = findDigit(bytes, at, Math.min(end, at + MAX_GAP));
  if (digit === at || digit === end) return digit;
  if (!isDigit(bytes[digit])) return end;
  if (digit === at + 1) return bytes[at] === SPACE || bytes[at] === CAPITAL_T ? digit : end;
  return GAP.test(decodeUtf8(bytes, at, digit)) ? digit : end;
}
