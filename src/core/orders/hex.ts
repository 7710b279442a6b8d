import {
  COLON,
  DASH,
  FIRST_NON_ASCII,
  LOWER_CASE,
  UNDERSCORE,
  ZERO,
  hexValue,
  isAlphanumeric,
  isDigit,
  isHexDigit,
} from '../ascii';
import type { KeyWriter } from '../key-writer';
import { mostly } from './mostly';
import type { EncodedOrder } from './order';

const LETTER_H = 0x68;
const LETTER_X = 0x78;
/** Below every count of digits, so that `aa` precedes `aa:00`. */
const END = 0;

const UUID_OR_MAC = /^\{?(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{2}(?:[-:][\da-f]{2}){5})\b/i;
const LEADING_HEX = /^(?:#|U\+)?([\da-f]{2,})(?=$|[\s:;,])/i;
/** Numbers, labels and words that happen to be hexadecimal too: `25`, `1e9`, `12b`, `A10`, `face`. */
const LOOK_ALIKE = /^(?:\d+|[1-9]e\d\d?|[1-9]\d?e\d|[1-9]\d*[a-f]|[a-f]\d+|[a-f]{3,})$/i;
const digitsOf = (value: string): string => LEADING_HEX.exec(value)?.[1] ?? '';

export const hex: EncodedOrder = {
  label: 'Hexadecimal',
  summary: 'The first hexadecimal number, by value: 9, 0a, FF, 0x100',
  phrase: 'hex number',
  collated: false,
  encoder: () => encodeFirstHex,
  signs: [
    { fits: (value) => UUID_OR_MAC.test(value), proves: (value) => /^\S*[a-f]/i.test(value) },
    { fits: (value) => /^U\+[\dA-F]{4,6}\b/.test(value) },
    {
      fits: (value) => LEADING_HEX.test(value),
      proves: (value) => !LOOK_ALIKE.test(digitsOf(value)),
      // Without digits they are words, such as `be` and `ad`.
      holds: (values) =>
        hasFixedWidth(values.map(digitsOf)) && values.some((value) => /\d/.test(digitsOf(value))),
    },
  ],
};

function hasFixedWidth(numbers: readonly string[]): boolean {
  const widths = numbers.map(({ length }) => length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  return usual > 0 && mostly(numbers, ({ length }) => length === usual, 0);
}

/** Further groups, as in a UUID or a MAC address, decide between equal first ones. */
function encodeFirstHex(bytes: Uint8Array, at: number, end: number, key: KeyWriter): boolean {
  for (; at < end; at = skipWord(bytes, at, end) + 1) {
    let last = writeNumber(bytes, at, end, key);
    if (last < 0) continue;
    while (last >= 0 && last < end && (bytes[last] === DASH || bytes[last] === COLON)) {
      last = writeNumber(bytes, last + 1, end, key);
    }
    key.push(END);
    return true;
  }
  return false;
}

/** If the word at `at` is a number, appends its key and returns its end; else returns -1. */
function writeNumber(bytes: Uint8Array, at: number, end: number, key: KeyWriter): number {
  const hasPrefix = at + 2 < end && bytes[at] === ZERO && (bytes[at + 1] | LOWER_CASE) === LETTER_X;
  const first = hasPrefix ? at + 2 : at;
  let last = first;
  let count = 0;
  for (; last < end && (isHexDigit(bytes[last]) || (hasPrefix && bytes[last] === UNDERSCORE)); last++) {
    if (bytes[last] !== UNDERSCORE && (count > 0 || bytes[last] !== ZERO)) count++;
  }
  if (last === first) return -1;
  const rest = skipWord(bytes, last, end) - last;
  // A type may follow in C (`0xFFu`), and an `h` in assembly (`0FFh`).
  const isAssembly = rest === 1 && isDigit(bytes[first]) && (bytes[last] | LOWER_CASE) === LETTER_H;
  if (rest > 0 && !hasPrefix && !isAssembly) return -1;

  key.pushCount(count);
  const size = (count + 1) >> 1;
  const out = key.reserve(size);
  key.length += size;
  for (let i = last - 1, nibble = 0; nibble < count; i--) {
    if (bytes[i] === UNDERSCORE) continue;
    const place = key.length - 1 - (nibble >> 1);
    out[place] = nibble++ & 1 ? out[place] | (hexValue(bytes[i]) << 4) : hexValue(bytes[i]);
  }
  return last;
}

function skipWord(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && (isAlphanumeric(bytes[at]) || bytes[at] === UNDERSCORE || bytes[at] >= FIRST_NON_ASCII))
    at++;
  return at;
}
