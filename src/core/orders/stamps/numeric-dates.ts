// The dates that are written in digits. Each reader starts at a digit; on failure the cursor is anywhere.

import { COLON, DASH, DOT, SLASH, SPACE, UNDERSCORE, isDigit, skipDigits, valueOfDigits } from '../../ascii';
import { readCompactClock } from './clock';
import { NONE, type Cursor } from './cursor';
import { dayNumber, type Stamp } from './stamp';

/** As in POSIX: 69 is 1969, and 68 is 2068. */
const FIRST_SHORT_YEAR = 69;
const CAPITAL_Q = 0x51;

/** `2026-03-01`, `2026/3/1`, `2026. 3. 1`, `2026_03_01`, `2026-W09-7` and `2026-060`. */
export function readYearFirst(cursor: Cursor, stamp: Stamp): boolean {
  const year = cursor.number(4, 4);
  if (year === NONE) return false;
  const separator = cursor.peek();
  if (cursor.takeText('-W')) return readWeek(cursor, stamp, year);
  const joins = isSeparator(separator) || separator === COLON || separator === UNDERSCORE;
  if (!joins || !cursor.take(separator)) return false;
  if (separator === DASH && isDigit(cursor.peek(1)) && isDigit(cursor.peek(2)))
    return readOrdinal(cursor, stamp, year);
  const spaced = separator === DOT && cursor.take(SPACE);
  const month = cursor.number(1, 2);
  if (!cursor.take(separator)) return false;
  if (spaced) cursor.take(SPACE);
  return stamp.setDay('day', year, month, cursor.number(1, 2));
}

function readOrdinal(cursor: Cursor, stamp: Stamp, year: number): boolean {
  const day = cursor.number(3, 3);
  stamp.setDay('day', year, 1, 1);
  stamp.day = day;
  return (
    isLikelyYear(year) &&
    day >= 1 &&
    dayNumber(year, 1, day) < dayNumber(year + 1, 1, 1) &&
    cursor.peek() !== DASH
  );
}

function readWeek(cursor: Cursor, stamp: Stamp, year: number): boolean {
  const week = cursor.number(2, 2);
  const weekday = cursor.take(DASH) ? cursor.number(1, 1) : 1;
  if (week < 1 || week > 53 || weekday < 1 || weekday > 7) return false;
  // Week 1 holds 4 January, and the year 0 began on a Saturday.
  const firstMonday = 4 - ((dayNumber(year, 1, 4) + 5) % 7);
  stamp.setDay('day', year, 1, 1);
  stamp.day = firstMonday + 7 * (week - 1) + weekday - 1;
  return true;
}

/** `25/03/2026`, `3-25-26` and `25.3.2026`, but no part of an address such as `10.1.20.5`. */
export function readYearLast(cursor: Cursor, stamp: Stamp): boolean {
  if (isSeparator(cursor.peek(-1)) && isDigit(cursor.peek(-2))) return false;
  const first = cursor.number(1, 2);
  const separator = cursor.peek();
  if (first === NONE || !isSeparator(separator)) return false;
  cursor.at++;
  const spaced = separator === DOT && cursor.take(SPACE);
  const second = cursor.number(1, 2);
  if (!cursor.take(separator) || (spaced && !cursor.take(SPACE))) return false;
  const year = readYear(cursor, stamp, !spaced);
  if (stamp.hasShortYear && cursor.peek() === separator && isDigit(cursor.peek(1))) return false;
  return stamp.setDay('numeric', year, second, first);
}

export function readYear(cursor: Cursor, stamp: Stamp, mayBeShort: boolean): number {
  const short = mayBeShort ? cursor.number(2, 2) : NONE;
  stamp.hasShortYear = short !== NONE;
  return short === NONE ? cursor.number(4, 4) : fullYear(short);
}

export function fullYear(short: number): number {
  return short + (short < FIRST_SHORT_YEAR ? 2000 : 1900);
}

/** `20260301`, `20260301103015` and `20260301_103015`. */
export function readCompact(cursor: Cursor, stamp: Stamp): boolean {
  const { bytes, at } = cursor;
  const length = skipDigits(bytes, at, cursor.end) - at;
  if (length !== 8 && length !== 12 && length !== 14) return false;
  const year = valueOfDigits(bytes, at, at + 4);
  const month = valueOfDigits(bytes, at + 4, at + 6);
  if (!isLikelyYear(year) || !stamp.setDay('day', year, month, valueOfDigits(bytes, at + 6, at + 8)))
    return false;
  cursor.at += 8;
  if (length > 8) return readCompactClock(cursor, stamp);
  const joined = cursor.take(UNDERSCORE) || cursor.take(DASH) || cursor.take(SPACE) || cursor.take(DOT);
  if (!joined || !isDigit(cursor.peek(5)) || !readCompactClock(cursor, stamp)) cursor.at = at + 8;
  return true;
}

/** `2026-03`, `03/2026`, and a year that is the whole value. */
export function readPeriod(cursor: Cursor, stamp: Stamp): boolean {
  let year = cursor.number(4, 4);
  let month = 1;
  if (year === NONE) {
    month = cursor.number(1, 2);
    if (cursor.take(SLASH) || cursor.take(DASH)) year = cursor.number(4, 4);
  } else if (cursor.take(DASH) || cursor.take(SLASH)) {
    month = cursor.number(2, 2);
  } else if (cursor.end - cursor.start > 4) {
    return false;
  }
  const goesOn = isSeparator(cursor.peek()) && isDigit(cursor.peek(1));
  return !goesOn && year >= 1000 && stamp.setDay('period', year, month, 1);
}

/** `Q1 2026` and `2026-Q1`. */
export function readQuarter(cursor: Cursor, stamp: Stamp): boolean {
  const leads = cursor.peek(-1) === CAPITAL_Q;
  const first = leads ? cursor.number(1, 1) : cursor.number(4, 4);
  if (isSeparator(cursor.peek()) || cursor.peek() === SPACE) cursor.at++;
  if (!leads && !cursor.take(CAPITAL_Q)) return false;
  const second = leads ? cursor.number(4, 4) : cursor.number(1, 1);
  if (leads) stamp.start--;
  return stamp.setDay('period', leads ? second : first, 3 * (leads ? first : second) - 2, 1);
}

export function isLikelyYear(year: number): boolean {
  return year >= 1800 && year < 2200;
}

export function isSeparator(byte: number): boolean {
  return byte === DASH || byte === SLASH || byte === DOT;
}
