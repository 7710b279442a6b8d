// Versions with an epoch, `EPOCH:UPSTREAM-REVISION`, in the order of `dpkg --compare-versions`.
import {
  COLON,
  DASH,
  DOT,
  PLUS,
  SPACE,
  TILDE,
  UNDERSCORE,
  isAlphanumeric,
  isDigit,
  isLetter,
  skipDigits,
  valueOfDigits,
} from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { writePart } from './part';

// A tilde comes before the end of a word, and letters before other signs.
const BEFORE_END = 1;
const END_OF_WORD = 2;
const AFTER_LETTERS = 0x80;
/** A longer number before a colon is a year, a line number or a port. */
const MAX_EPOCH_DIGITS = 2;

/** The epoch that stands right before the version at `version`, or -1. */
export function epochBefore(bytes: Uint8Array, start: number, version: number, end: number): number {
  const colon = version - 1;
  if (colon <= start || bytes[colon] !== COLON) return -1;
  let first = colon;
  while (first > start && isDigit(bytes[first - 1])) first--;
  if (first === colon || colon - first > MAX_EPOCH_DIGITS) return -1;
  // The digit in `python3:3.12` belongs to a name, and those in `10:30:15` to a time.
  const before = bytes[first - 1];
  if (first > start && (isLetter(before) || before === COLON || before === DOT)) return -1;
  const after = skipDigits(bytes, version, end);
  const isTime = after === version + 2 && after < end && (bytes[after] === COLON || bytes[after] === SPACE);
  return isTime ? -1 : valueOfDigits(bytes, first, colon);
}

export function writeDebianVersion(
  epoch: number,
  bytes: Uint8Array,
  start: number,
  limit: number,
  key: KeyWriter,
): void {
  let end = start;
  let lastDash = -1;
  for (; end < limit && isInVersion(bytes[end]); end++) if (bytes[end] === DASH) lastDash = end;
  key.pushCount(epoch);
  writeWordsAndNumbers(bytes, start, lastDash < 0 ? end : lastDash, key);
  writeWordsAndNumbers(bytes, lastDash < 0 ? end : lastDash + 1, end, key);
}

function isInVersion(byte: number): boolean {
  return isAlphanumeric(byte) || [DOT, DASH, PLUS, TILDE, UNDERSCORE].includes(byte);
}

/** Writes pairs of a word and a number. Only the first word can be empty, so a later empty one ends the key. */
function writeWordsAndNumbers(bytes: Uint8Array, at: number, end: number, key: KeyWriter): void {
  do {
    for (; at < end && !isDigit(bytes[at]); at++) {
      const byte = bytes[at];
      key.push(byte === TILDE ? BEFORE_END : isLetter(byte) ? byte : AFTER_LETTERS + byte);
    }
    key.push(END_OF_WORD);
    const digits = at;
    at = skipDigits(bytes, at, end);
    writePart(bytes, digits, at, key);
  } while (at < end);
  key.push(END_OF_WORD);
}
