import { ZERO, isDigit } from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { encodeUtf8 } from '../../utf8';

// A key's first byte holds the sign and, for all but extreme values, the magnitude. The digits follow.
const HEAD_OF_ZERO = 0x80;
const HEAD_OF_TINY = 0x81;
export const HEAD_OF_MAGNITUDE_0 = 0xc0;
const HEAD_OF_HUGE = 0xfe;
export const MAX_MAGNITUDE_IN_HEAD = 60;
const SAFE_INTEGER_DIGITS = 16;
const FACTOR_DIGITS = 4;

/** An exact decimal, ±0.DIGITS × 10^(magnitude + farMagnitude). One object serves for value after value. */
export class Numeral {
  negative = false;
  /** ASCII, and the first is no zero. */
  digits = new Uint8Array(64);
  count = 0;
  magnitude = 0;
  /** An exponent too long for a double to hold. */
  farMagnitude: bigint | undefined;

  /** Takes the digits before the decimal mark and those after it, from two spans of `bytes`. Group marks are passed over. */
  setDigits(bytes: Uint8Array, whole: number, wholeEnd: number, fraction: number, fractionEnd: number): void {
    while (whole < wholeEnd && bytes[whole] === ZERO) whole++;
    let magnitude = wholeEnd - whole;
    if (magnitude === 0) for (; fraction < fractionEnd && bytes[fraction] === ZERO; fraction++) magnitude--;
    const digits = this.reserve(wholeEnd - whole + fractionEnd - fraction);
    let count = 0;
    for (; whole < wholeEnd; whole++) {
      if (isDigit(bytes[whole])) digits[count++] = bytes[whole];
      else magnitude--;
    }
    while (fraction < fractionEnd) digits[count++] = bytes[fraction++];
    this.count = count;
    this.magnitude = magnitude;
    this.farMagnitude = undefined;
  }

  setText(whole: string, fraction = ''): void {
    const bytes = encodeUtf8(whole + fraction);
    this.setDigits(bytes, 0, whole.length, whole.length, bytes.length);
  }

  /** Takes a safe integer that is not negative. */
  setInteger(value: number): void {
    const { digits } = this;
    for (let i = SAFE_INTEGER_DIGITS - 1; i >= 0; i--) {
      const rest = Math.floor(value / 10);
      digits[i] = ZERO + (value - 10 * rest);
      value = rest;
    }
    this.setDigits(digits, 0, SAFE_INTEGER_DIGITS, 0, 0);
  }

  /** Multiplies by a whole number of up to four digits. */
  multiply(factor: number): void {
    const { count, magnitude, farMagnitude } = this;
    const digits = this.reserve(count + FACTOR_DIGITS);
    for (let i = count - 1, carry = 0; i >= -FACTOR_DIGITS; i--) {
      const product = (i < 0 ? 0 : digits[i] - ZERO) * factor + carry;
      carry = (product / 10) | 0;
      digits[i + FACTOR_DIGITS] = ZERO + product - 10 * carry;
    }
    this.setDigits(digits, 0, count + FACTOR_DIGITS, 0, 0);
    this.magnitude += magnitude - count;
    this.farMagnitude = farMagnitude;
  }

  /** The value as a safe integer, or NaN if it is none. */
  toInteger(): number {
    if (this.count === 0) return 0;
    const { digits, count, magnitude } = this;
    if (this.farMagnitude !== undefined || magnitude < 1 || magnitude > SAFE_INTEGER_DIGITS) return NaN;
    for (let i = magnitude; i < count; i++) if (digits[i] !== ZERO) return NaN;
    let value = 0;
    for (let i = 0; i < magnitude; i++) value = value * 10 + (i < count ? digits[i] - ZERO : 0);
    if (!Number.isSafeInteger(value)) return NaN;
    return this.negative ? -value : value;
  }

  /** The digits from the decimal place `from` up to `to` as a whole number. Place 0 is the tenths. */
  places(from: number, to: number): number {
    const { digits, count, magnitude } = this;
    const last = magnitude + to;
    let at = Math.max(0, magnitude + from);
    let value = 0;
    for (; at < Math.min(last, count); at++) value = value * 10 + digits[at] - ZERO;
    return value > 0 ? value * 10 ** (last - at) : 0;
  }

  writeKey(key: KeyWriter): void {
    if (this.count === 0) return key.push(HEAD_OF_ZERO);
    const start = key.length;
    if (this.farMagnitude === undefined && Math.abs(this.magnitude) <= MAX_MAGNITUDE_IN_HEAD) {
      const flip = this.negative ? 0xff : 0;
      key.push((HEAD_OF_MAGNITUDE_0 + this.magnitude) ^ flip);
      return writeFraction(this.digits, 0, this.count, key, flip);
    }
    writeExtremeHead(BigInt(this.magnitude) + (this.farMagnitude ?? 0n), key);
    writeFraction(this.digits, 0, this.count, key, 0);
    if (this.negative) key.invertFrom(start);
  }

  private reserve(count: number): Uint8Array {
    if (count > this.digits.length) {
      const larger = new Uint8Array(2 * count);
      larger.set(this.digits);
      this.digits = larger;
    }
    return this.digits;
  }
}

/**
 * Appends the digits after a decimal mark, two to a byte, each byte XORed with `flip`. A byte's lowest bit
 * says that more follow, which keeps the key prefix-free without an end mark.
 */
export function writeFraction(
  digits: Uint8Array,
  start: number,
  end: number,
  key: KeyWriter,
  flip: number,
): void {
  while (end > start && digits[end - 1] === ZERO) end--;
  const out = key.reserve(((end - start) >> 1) + 1);
  let length = key.length;
  let at = start;
  for (; at + 2 < end; at += 2) out[length++] = (20 * digits[at] + 2 * digits[at + 1] - 22 * ZERO + 1) ^ flip;
  const tens = at < end ? digits[at] - ZERO : 0;
  const ones = at + 1 < end ? digits[at + 1] - ZERO : 0;
  out[length++] = (20 * tens + 2 * ones) ^ flip;
  key.length = length;
}

/** No count of an exponent's digits begins with 255, so this lies beyond every number. */
export function writeInfinity(negative: boolean, key: KeyWriter): void {
  const flip = negative ? 0xff : 0;
  key.push(HEAD_OF_HUGE ^ flip);
  key.push(0xff ^ flip);
}

function writeExtremeHead(magnitude: bigint, key: KeyWriter): void {
  const digits = encodeUtf8(String(magnitude < 0n ? -magnitude : magnitude));
  key.push(magnitude < 0n ? HEAD_OF_TINY : HEAD_OF_HUGE);
  const start = key.length;
  key.pushCount(digits.length);
  key.append(digits, 0, digits.length);
  if (magnitude < 0n) key.invertFrom(start);
}
