// The stamps that programs write and people do not. Each reader starts at a digit; on failure the cursor is anywhere.
import {
  COLON,
  DASH,
  DOT,
  LOWER_CASE,
  PLUS,
  SPACE,
  isCapital,
  isDigit,
  skipDigits,
  valueOfDigits,
} from '../../ascii';
import { readCompactClock } from './clock';
import { NONE, type Cursor } from './cursor';
import { fullYear, isSeparator } from './numeric-dates';
import { NO_YEAR, type Stamp } from './stamp';

const EPOCH_DIGITS = 10;
const LETTER_E = 0x65;
const LETTER_S = 0x73;
const CLOSING_BRACKET = 0x5d;

/** The yearless days of glog (`I0301`), logcat (`03-01`) and others (`25.03`), known by the clock after them. */
export function readMonthAndDay(cursor: Cursor, stamp: Stamp): boolean {
  const digits = isCapital(cursor.peek(-1)) ? cursor.number(4, 4) : NONE;
  if (digits !== NONE)
    return startsClock(cursor) && stamp.setDay('day', NO_YEAR, Math.floor(digits / 100), digits % 100);
  if (isSeparator(cursor.peek(-1))) return false;
  const first = cursor.number(2, 2);
  const separator = cursor.peek();
  if (first === NONE || !isSeparator(separator)) return false;
  cursor.at++;
  const second = cursor.number(2, 2);
  if (!startsClock(cursor)) return false;
  // With a dash, it is the end of an ISO day.
  return separator === DASH
    ? stamp.setDay('day', NO_YEAR, first, second)
    : stamp.setDay('numeric', NO_YEAR, second, first);
}

function startsClock(cursor: Cursor): boolean {
  return cursor.peek() === SPACE && cursor.peek(3) === COLON && cursor.peek(6) === COLON;
}

/** Unix time in seconds, milliseconds, microseconds or nanoseconds. */
export function readEpoch(cursor: Cursor, stamp: Stamp): boolean {
  const { bytes, at, end } = cursor;
  const length = skipDigits(bytes, at, end) - at;
  if (length === 1) return readEpochWithExponent(cursor, stamp);
  if (length < EPOCH_DIGITS || length > 19 || length % 3 !== 1) return false;
  stamp.setCount(1970, valueOfDigits(bytes, at, at + EPOCH_DIGITS));
  cursor.at += EPOCH_DIGITS;
  readFraction(cursor, stamp);
  return true;
}

/** `1.7672256005e+09`, as Go writes a float. */
function readEpochWithExponent(cursor: Cursor, stamp: Stamp): boolean {
  const { bytes, at } = cursor;
  if (cursor.peek(1) !== DOT) return false;
  const last = (cursor.at = skipDigits(bytes, at + 2, cursor.end));
  if ((cursor.peek() | LOWER_CASE) !== LETTER_E) return false;
  cursor.at++;
  cursor.take(PLUS);
  const exponent = cursor.number(1, 2);
  if (exponent !== 9 && exponent !== 12) return false;
  const whole = Math.min(last, at + 1 + EPOCH_DIGITS);
  const rest = valueOfDigits(bytes, at + 2, whole) * 10 ** (at + 1 + EPOCH_DIGITS - whole);
  stamp.setCount(1970, 1e9 * valueOfDigits(bytes, at, at + 1) + rest);
  stamp.fractionStart = whole;
  stamp.fractionEnd = last;
  return true;
}

/** Seconds since a start, before a closing bracket: `[   12.345678]` in `dmesg`, `[0.015s]` in Java. */
export function readUptime(cursor: Cursor, stamp: Stamp): boolean {
  const seconds = cursor.number(1, 9);
  if (seconds === NONE || cursor.peek() !== DOT) return false;
  stamp.setCount(1970, seconds);
  readFraction(cursor, stamp);
  cursor.take(LETTER_S);
  return cursor.peek() === CLOSING_BRACKET;
}

/** `081109 203615`: the year, month and day, then the time. */
export function readSixAndSix(cursor: Cursor, stamp: Stamp): boolean {
  const day = cursor.number(6, 6);
  if (day === NONE || !cursor.take(SPACE) || !isDigit(cursor.peek(5))) return false;
  const year = fullYear(Math.floor(day / 10000));
  return stamp.setDay('day', year, Math.floor(day / 100) % 100, day % 100) && readCompactClock(cursor, stamp);
}

function readFraction(cursor: Cursor, stamp: Stamp): void {
  cursor.take(DOT);
  stamp.fractionStart = cursor.at;
  stamp.fractionEnd = cursor.at = skipDigits(cursor.bytes, cursor.at, cursor.end);
}
