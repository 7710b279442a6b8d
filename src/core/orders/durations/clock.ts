import { COLON, COMMA, DASH, DOT, isDigit, skipDigits, valueOfDigits } from '../../ascii';
import { FRACTION_DIGITS, type Duration } from './duration';

/** A mark and two digits. */
const PART = 3;

/**
 * Adds `M:SS` or `H:MM:SS` to the sum, and returns where it ends; that is `start` if there is none. Days may
 * come first, as in `ps` (`2-03:04:05`) and .NET (`2.03:04:05`).
 */
export function readClock(bytes: Uint8Array, start: number, end: number, sum: Duration): number {
  let at = skipDigits(bytes, start, end);
  let value = valueOfDigits(bytes, start, at);
  const hasDays =
    (isPart(DASH, bytes, at, end) || isPart(DOT, bytes, at, end)) &&
    isPart(COLON, bytes, at + PART, end) &&
    isPart(COLON, bytes, at + 2 * PART, end);
  if (hasDays) {
    value = 24 * value + valueOfDigits(bytes, at + 1, at + PART);
    at += PART;
  }
  if (at === start || !isPart(COLON, bytes, at, end)) return start;
  for (let parts = 0; parts < 2 && isPart(COLON, bytes, at, end); parts++, at += PART) {
    value = 60 * value + valueOfDigits(bytes, at + 1, at + PART);
  }
  sum.add(value, 0);

  if (at + 1 >= end || (bytes[at] !== DOT && bytes[at] !== COMMA) || !isDigit(bytes[at + 1])) return at;
  const last = skipDigits(bytes, ++at, end);
  const count = Math.min(last - at, FRACTION_DIGITS);
  sum.add(0, valueOfDigits(bytes, at, at + count) * 10 ** (FRACTION_DIGITS - count));
  return last;
}

function isPart(mark: number, bytes: Uint8Array, at: number, end: number): boolean {
  return bytes[at] === mark && skipDigits(bytes, at + 1, end) === at + PART;
}
