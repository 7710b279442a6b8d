// Exponents and hexadecimal numbers. Each reader takes the place of the `e` or the `x`, and returns where the
// number ends. That is the same place if the letter is no part of it.
import { DASH, PLUS, UNDERSCORE, ZERO, hexValue, isHexDigit, skipDigits, valueOfDigits } from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import type { Numeral } from './numeral';

/** An exponent of this many digits, plus a count of digits, is still exact in a double. */
const MAX_EXPONENT_DIGITS = 15;
/** So many are exact in a double. */
const MAX_HEX_DIGITS = 13;

export function readExponent(bytes: Uint8Array, letter: number, end: number, numeral: Numeral): number {
  const sign = bytes[letter + 1];
  let first = letter + (sign === DASH || sign === PLUS ? 2 : 1);
  const last = skipDigits(bytes, first, end);
  if (last === first) return letter;
  while (first < last && bytes[first] === ZERO) first++;
  if (last - first <= MAX_EXPONENT_DIGITS) {
    numeral.magnitude += (sign === DASH ? -1 : 1) * valueOfDigits(bytes, first, last);
  } else {
    numeral.farMagnitude = (sign === DASH ? -1n : 1n) * BigInt(decodeUtf8(bytes, first, last));
  }
  return last;
}

export function readHex(bytes: Uint8Array, letter: number, end: number, numeral: Numeral): number {
  const first = letter + 1;
  if (!isHexDigit(bytes[first])) return letter;
  let last = first;
  let value = 0;
  for (; last < end && (isHexDigit(bytes[last]) || bytes[last] === UNDERSCORE); last++) {
    if (bytes[last] !== UNDERSCORE) value = 16 * value + hexValue(bytes[last]);
  }
  if (last - first <= MAX_HEX_DIGITS) numeral.setInteger(value);
  else numeral.setText(String(BigInt(`0x${decodeUtf8(bytes, first, last).replaceAll('_', '')}`)));
  return last;
}
