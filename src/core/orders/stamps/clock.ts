import {
  CAPITAL_Z,
  COLON,
  COMMA,
  DASH,
  DOT,
  FIRST_NON_ASCII,
  LETTER_A,
  LETTER_M,
  LETTER_P,
  LOWER_CASE,
  PLUS,
  isAlphanumeric,
  isCapital,
  isDigit,
  skipDigits,
} from '../../ascii';
import { NONE, type Cursor } from './cursor';
import { zoneNames } from './names';
import type { Stamp } from './stamp';

/** 上午, 下午, 午前, 午後, 오전 and 오후 in UTF-8, which Java and .NET may write after the time. */
const EASTERN_HALVES = [
  '\xe4\xb8\x8a\xe5\x8d\x88',
  '\xe4\xb8\x8b\xe5\x8d\x88',
  '\xe5\x8d\x88\xe5\x89\x8d',
  '\xe5\x8d\x88\xe5\xbe\x8c',
  '\xec\x98\xa4\xec\xa0\x84',
  '\xec\x98\xa4\xed\x9b\x84',
];

/**
 * Reads `10:30`, `10:30:15.25` or `3 pm`, and the zone after it. After ISO's `T` a time is `sure`, and `10`
 * and `1030` count too. On failure the cursor is anywhere.
 */
export function readClock(cursor: Cursor, stamp: Stamp, sure = false): boolean {
  let hour = cursor.number(1, 2);
  if (hour === NONE) return sure && readCompactClock(cursor, stamp);
  let minute = NONE;
  let second = NONE;
  const separator = cursor.peek();
  if (separator === COLON || isDottedClock(cursor)) {
    cursor.at++;
    // Some logs pad nothing: `1:2:35`.
    const isUnpadded = cursor.peek(1) === COLON && isDigit(cursor.peek(2));
    if ((minute = cursor.number(isUnpadded ? 1 : 2, 2)) === NONE) return false;
    if (cursor.peek() === separator && isDigit(cursor.peek(1))) {
      cursor.at++;
      if ((second = cursor.number(1, 2)) === NONE) return false;
    }
  }
  const fractionStart = cursor.at + 1;
  if (second !== NONE) skipFraction(cursor);
  const fractionEnd = Math.max(cursor.at, fractionStart);

  const afternoon = hour <= 12 && cursor.peek() !== CAPITAL_Z ? readMeridiem(cursor) : undefined;
  if (afternoon !== undefined) hour = (hour % 12) + (afternoon ? 12 : 0);
  else if (minute === NONE && !sure) return false;
  if (!setClock(stamp, hour, Math.max(minute, 0), Math.max(second, 0))) return false;
  stamp.fractionStart = fractionStart;
  stamp.fractionEnd = fractionEnd;
  // `10:00-11:00` is a span of time, not a time with an offset.
  const mayBeSpan = !sure && second === NONE && cursor.peek() === DASH;
  if (!mayBeSpan) stamp.seconds -= readZone(cursor);
  return true;
}

/** `103015` or `1030`. */
export function readCompactClock(cursor: Cursor, stamp: Stamp): boolean {
  const short = cursor.number(4, 4);
  const digits = short === NONE ? cursor.number(6, 6) : 100 * short;
  if (digits === NONE) return false;
  if (!setClock(stamp, Math.floor(digits / 10000), Math.floor(digits / 100) % 100, digits % 100))
    return false;
  stamp.fractionStart = cursor.at + 1;
  if (short === NONE) skipFraction(cursor);
  stamp.fractionEnd = Math.max(cursor.at, stamp.fractionStart);
  stamp.seconds -= readZone(cursor);
  return true;
}

/** `10.30.15` and `10-30-15`, as in file names. Only all three parts make it a time. */
function isDottedClock(cursor: Cursor): boolean {
  const separator = cursor.peek();
  return (separator === DOT || separator === DASH) && cursor.peek(3) === separator && isDigit(cursor.peek(5));
}

function skipFraction(cursor: Cursor): void {
  const mark = cursor.peek();
  if ((mark === DOT || mark === COMMA || mark === COLON) && isDigit(cursor.peek(1))) {
    cursor.at = skipDigits(cursor.bytes, cursor.at + 1, cursor.end);
  }
}

/** A leap second and the `24:00` that ends a day are valid. */
export function setClock(stamp: Stamp, hour: number, minute: number, second: number): boolean {
  if (hour > 24 || minute > 59 || second > 60 || (hour === 24 && minute + second > 0)) return false;
  stamp.seconds = 3600 * hour + 60 * minute + second;
  stamp.hasClock = true;
  return true;
}

/** True for `PM` or `p.m.`, false for `AM`, undefined for neither. */
export function readMeridiem(cursor: Cursor): boolean | undefined {
  const from = cursor.at;
  cursor.skipSpaces();
  if (cursor.peek() >= FIRST_NON_ASCII) {
    const index = EASTERN_HALVES.findIndex((name) => cursor.takeText(name));
    if (index >= 0) return index % 2 === 1;
  }
  const half = cursor.peek() | LOWER_CASE;
  const m = cursor.peek(1) === DOT ? 2 : 1;
  if ((half === LETTER_A || half === LETTER_P) && (cursor.peek(m) | LOWER_CASE) === LETTER_M) {
    cursor.at += m + 1;
    if (m === 2) cursor.take(DOT);
    if (!isAlphanumeric(cursor.peek())) return half === LETTER_P;
  }
  cursor.at = from;
  return undefined;
}

/** Seconds east of UTC; 0 where no zone is written. */
export function readZone(cursor: Cursor): number {
  if (cursor.take(CAPITAL_Z) || cursor.take(CAPITAL_Z | LOWER_CASE)) return 0;
  const from = cursor.at;
  cursor.skipSpaces();
  const spaced = cursor.at > from;
  const offset =
    isCapital(cursor.peek()) && isCapital(cursor.peek(1)) ? readZoneName(cursor) : readOffset(cursor, spaced);
  if (offset === undefined) cursor.at = from;
  return offset ?? 0;
}

/** `EST`, or `GMT+0200`. */
function readZoneName(cursor: Cursor): number | undefined {
  const offset = cursor.word(zoneNames());
  return offset === 0 ? (readOffset(cursor, false) ?? 0) : offset;
}

/** `+02:00` or `+0200`; and `+02`, unless it stands apart, where it is more likely an amount. */
function readOffset(cursor: Cursor, spaced: boolean): number | undefined {
  const from = cursor.at;
  const sign = cursor.take(PLUS) ? 1 : cursor.take(DASH) ? -1 : 0;
  if (sign === 0) return undefined;
  let digits = cursor.number(4, 4);
  if (digits === NONE) {
    const hours = cursor.number(1, 2);
    const minutes = cursor.take(COLON) ? cursor.number(2, 2) : spaced ? NONE : 0;
    if (hours !== NONE && minutes !== NONE) digits = 100 * hours + minutes;
  }
  if (digits !== NONE && digits < 2400 && digits % 100 < 60) {
    // `| 0` turns the -0 of `-0000`, which would make every stamp a float, into 0.
    return (sign * (3600 * Math.floor(digits / 100) + 60 * (digits % 100))) | 0;
  }
  cursor.at = from;
  return undefined;
}
