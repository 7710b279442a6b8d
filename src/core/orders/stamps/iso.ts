import { COLON, DASH, DOT, SPACE, ZERO, isDigit } from '../../ascii';
import { readClock } from './clock';
import type { Cursor } from './cursor';
import type { Stamp } from './stamp';

const CAPITAL_T = 0x54;
const CAPITAL_Z = 0x5a;
const DAY_LENGTH = 'yyyy-mm-dd'.length;
const STAMP_LENGTH = 'yyyy-mm-ddThh:mm:ss'.length;
/** So far below zero that a sum with it stays negative. */
const NO_PAIR = -100000;

/**
 * The fast path, for what nearly all large files hold: an ISO day alone, or with a time to the second, whose
 * parts stand at fixed places. It gives what the general readers would, and leaves all else to them.
 */
export function readPlainIso(cursor: Cursor, stamp: Stamp, start: number): boolean {
  const { bytes, end } = cursor;
  if (end - start < DAY_LENGTH || bytes[start + 4] !== DASH || bytes[start + 7] !== DASH) return false;
  const year = 100 * pair(bytes, start) + pair(bytes, start + 2);
  if (!stamp.setDay('day', year, pair(bytes, start + 5), pair(bytes, start + 8))) return false;
  stamp.start = start;
  stamp.hasShortYear = stamp.hasClock = false;
  stamp.seconds = stamp.fractionStart = stamp.fractionEnd = 0;
  cursor.at = start + DAY_LENGTH;
  if (cursor.at === end) return true;

  const joiner = bytes[cursor.at++];
  if (end - start < STAMP_LENGTH || (joiner !== CAPITAL_T && joiner !== SPACE)) return false;
  if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return false;
  const hour = pair(bytes, start + 11);
  const minute = pair(bytes, start + 14);
  const second = pair(bytes, start + 17);
  if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) return false;
  let at = start + STAMP_LENGTH;
  if (at + 1 < end && bytes[at] === DOT && isDigit(bytes[at + 1])) {
    stamp.fractionStart = ++at;
    while (at < end && isDigit(bytes[at])) at++;
    stamp.fractionEnd = at;
  }
  if (at < end && bytes[at++] !== CAPITAL_Z) {
    stamp.fractionStart = stamp.fractionEnd = 0;
    return readClock(cursor, stamp, joiner === CAPITAL_T);
  }
  stamp.hasClock = true;
  stamp.seconds = 3600 * hour + 60 * minute + second;
  cursor.at = at;
  return true;
}

function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? 10 * tens + ones : NO_PAIR;
}
