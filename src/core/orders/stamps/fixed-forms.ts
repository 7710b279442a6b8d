// The fast paths, for what nearly all large files hold: stamps whose parts stand at fixed places. Each gives what
// the general readers would, and leaves all else to them.
import {
  CAPITAL_T,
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
  SLASH,
  SPACE,
  TAB,
  ZERO,
  isAlphanumeric,
  isDigit,
  isLetter,
} from '../../ascii';
import { readZone } from './clock';
import type { Cursor } from './cursor';
import { monthNames } from './names';
import type { Stamp } from './stamp';

const OFFSET_LENGTH = '+hh:mm'.length;
const DAY_LENGTH = 'yyyy-mm-dd'.length;
const STAMP_LENGTH = 'yyyy-mm-ddThh:mm:ss'.length;
const COMMON_LOG_LENGTH = 'dd/Mon/yyyy:hh:mm:ss +hhmm'.length;
/** So far below zero that a sum with it stays negative. */
const NO_PAIR = -100000;

/** An ISO day alone, or with a time to the second. */
export function readPlainIso(cursor: Cursor, stamp: Stamp, start: number): boolean {
  const { bytes, end } = cursor;
  if (end - start < DAY_LENGTH || bytes[start + 4] !== DASH || bytes[start + 7] !== DASH) return false;
  const year = 100 * pair(bytes, start) + pair(bytes, start + 2);
  if (!stamp.setDay('day', year, pair(bytes, start + 5), pair(bytes, start + 8))) return false;
  stamp.reset(start);
  cursor.at = start + DAY_LENGTH;
  if (cursor.at === end || startsOtherText(cursor)) return true;

  const joiner = bytes[cursor.at++];
  if (end - start < STAMP_LENGTH || (joiner !== CAPITAL_T && joiner !== SPACE)) return false;
  if (!readPlainClock(bytes, cursor.at, stamp)) return false;
  let at = start + STAMP_LENGTH;
  if (at + 1 < end && (bytes[at] === DOT || bytes[at] === COMMA) && isDigit(bytes[at + 1])) {
    stamp.fractionStart = ++at;
    while (at < end && isDigit(bytes[at])) at++;
    stamp.fractionEnd = at;
  }
  return readPlainEnd(cursor, stamp, at);
}

/** The stamp of a web server's log: `01/Mar/2026:10:30:15 +0100`. */
export function readCommonLog(cursor: Cursor, stamp: Stamp, start: number): boolean {
  const { bytes, end } = cursor;
  if (end - start <= COMMON_LOG_LENGTH || bytes[start + 2] !== SLASH || bytes[start + 6] !== SLASH)
    return false;
  const sign = bytes[start + 21];
  if (bytes[start + 11] !== COLON || bytes[start + 20] !== SPACE || (sign !== PLUS && sign !== DASH))
    return false;
  const year = 100 * pair(bytes, start + 7) + pair(bytes, start + 9);
  const month = monthNames().get(bytes, start + 3, start + 6) ?? 0;
  const hours = pair(bytes, start + 22);
  const minutes = pair(bytes, start + 24);
  cursor.at = start + COMMON_LOG_LENGTH;
  if ((hours | minutes) < 0 || hours > 23 || minutes > 59 || isDigit(bytes[cursor.at])) return false;
  stamp.reset(start);
  if (!stamp.setDay('day', year, month, pair(bytes, start)) || !readPlainClock(bytes, start + 12, stamp))
    return false;
  stamp.seconds -= ((sign === PLUS ? 60 : -60) * (60 * hours + minutes)) | 0;
  return true;
}

function readPlainClock(bytes: Uint8Array, at: number, stamp: Stamp): boolean {
  const hour = pair(bytes, at);
  const minute = pair(bytes, at + 3);
  const second = pair(bytes, at + 6);
  if (bytes[at + 2] !== COLON || bytes[at + 5] !== COLON) return false;
  stamp.hasClock = true;
  stamp.seconds = 3600 * hour + 60 * minute + second;
  return (hour | minute | second) >= 0 && hour <= 23 && minute <= 59 && second <= 59;
}

/** A mark, then a word that is no `at` or `on` before a time. */
function startsOtherText(cursor: Cursor): boolean {
  const mark = cursor.peek();
  return (
    (mark === SPACE || mark === COMMA || mark === TAB) && isLetter(cursor.peek(1)) && cursor.peek(3) !== SPACE
  );
}

/** `Z`, `+02:00`, or a space and a word that is neither a zone nor `PM`. */
function readPlainEnd(cursor: Cursor, stamp: Stamp, at: number): boolean {
  const { bytes, end } = cursor;
  cursor.at = at;
  if (at === end || cursor.take(CAPITAL_Z)) return true;
  const next = bytes[at];
  if (next === PLUS || next === DASH) {
    const isWhole =
      end - at >= OFFSET_LENGTH && bytes[at + 3] === COLON && !isDigit(cursor.peek(OFFSET_LENGTH));
    const hours = pair(bytes, at + 1);
    const minutes = pair(bytes, at + 4);
    if (!isWhole || (hours | minutes) < 0 || hours > 23 || minutes > 59) return false;
    stamp.seconds -= ((next === PLUS ? 60 : -60) * (60 * hours + minutes)) | 0;
    cursor.at += OFFSET_LENGTH;
    return true;
  }
  if (next !== SPACE) return next < FIRST_NON_ASCII && !isAlphanumeric(next) && next !== COLON;
  const word = cursor.peek(1);
  if (word === SPACE || word >= FIRST_NON_ASCII) return false;
  const isHalf = (word | LOWER_CASE) === LETTER_A || (word | LOWER_CASE) === LETTER_P;
  if (isHalf && ((cursor.peek(2) | LOWER_CASE) === LETTER_M || cursor.peek(2) === DOT)) return false;
  stamp.seconds -= readZone(cursor);
  return true;
}

function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? 10 * tens + ones : NO_PAIR;
}
