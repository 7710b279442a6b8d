import { DASH, DOT, SPACE, TAB, ZERO, isDigit } from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { mayStartMultiplier } from './multiplier';
import { HEAD_OF_MAGNITUDE_0, MAX_MAGNITUDE_IN_HEAD } from './numeral';

/**
 * The fast path, for what large files mostly hold: `-123.45` with nothing but a blank or the value's end
 * after it. It writes the key that a Numeral would, in one pass, or returns false and writes nothing.
 */
export function writePlainDecimal(
  bytes: Uint8Array,
  at: number,
  end: number,
  key: KeyWriter,
  spacedGroups: boolean,
): boolean {
  // 0xff after a minus. Signs can be mixed at random, so this is done without a branch.
  const flip = ((bytes[at] ^ DASH) - 1) >>> 24;
  at += flip & 1;
  const stop = Math.min(end, at + MAX_MAGNITUDE_IN_HEAD);
  let point = -1;
  if (bytes[at] === ZERO) {
    while (at < stop && bytes[at] === ZERO) at++;
    if (bytes[at] === DOT) for (point = at++; at < stop && bytes[at] === ZERO;) at++;
  }
  if (at >= stop || !isDigit(bytes[at])) return false;
  const out = key.reserve(MAX_MAGNITUDE_IN_HEAD);
  // In `0.05`, the magnitude counts the zeros after the point, but not the point itself.
  const first = point < 0 ? at : at - 1;
  let length = key.length + 1;
  let tens = -1;
  for (; at < stop; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) {
      if (digit !== DOT - ZERO || point >= 0) break;
      point = at;
    } else if (tens < 0) {
      tens = 20 * digit;
    } else {
      out[length++] = (tens + 2 * digit + 1) ^ flip;
      tens = -1;
    }
  }
  if (at < end && !endsNumber(bytes, at, spacedGroups)) return false;
  if (tens > 0) out[length++] = (tens + 1) ^ flip;
  // Trailing zeros are dropped, and the last byte loses the bit that says that more follow.
  while (out[length - 1] === (1 ^ flip)) length--;
  out[length - 1] ^= 1;
  out[key.length] = (HEAD_OF_MAGNITUDE_0 + (point < 0 ? at : point) - first) ^ flip;
  key.length = length;
  return true;
}

/** After a space, a multiplier such as `million` may follow, or another group of digits. */
function endsNumber(bytes: Uint8Array, at: number, spacedGroups: boolean): boolean {
  const next = bytes[at + 1];
  return bytes[at] === TAB || (bytes[at] === SPACE && !spacedGroups && !mayStartMultiplier(next));
}
