import type { KeyReader } from '../key-reader';
import type { KeyWriter } from '../key-writer';

/** An exact integer: a number while it is safe, a bigint beyond, so that common values cost nothing. */
export type Whole = number | bigint;

/** Any run of this many decimal digits is a safe integer. */
export const SAFE_DIGITS = 15;

const TWO_32 = 2 ** 32;

// The first byte of a key says how long it is. A negative number is its magnitude's key, inverted.
const FOUR_BYTES = 0x80;
const EIGHT_BYTES = 0x81;
const COUNTED_WORDS = 0x82;

export function whole(value: bigint): Whole {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) ? rounded : value;
}

export function compareWholes(a: Whole, b: Whole): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return whole(BigInt(a) + BigInt(b));
}

export function minus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return whole(BigInt(a) - BigInt(b));
}

/** Division that rounds down, also below zero. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** Appends a prefix-free key that compares as the number does. */
export function encodeWhole(value: Whole, key: KeyWriter): void {
  if (typeof value !== 'number' || value >>> 0 !== value) return encodeUnusual(value, key);
  key.push(FOUR_BYTES);
  pushUint32(value, key);
}

/** Appends the start's key and the end's key inverted. Most fit 32 bits, and are written in one go. */
export function encodeSpan(start: number, end: number, key: KeyWriter): void {
  if (start >>> 0 !== start || end >>> 0 !== end) {
    encodeWhole(start, key);
    const endAt = key.length;
    encodeWhole(end, key);
    return key.invertFrom(endAt);
  }
  const bytes = key.reserve(10);
  const at = key.length;
  bytes[at] = FOUR_BYTES;
  putUint32(start | 0, bytes, at + 1);
  bytes[at + 5] = ~FOUR_BYTES;
  putUint32(~end, bytes, at + 6);
  key.length = at + 10;
}

function encodeUnusual(value: Whole, key: KeyWriter): void {
  if (value < 0) {
    const start = key.length;
    encodeWhole(-value, key);
    key.invertFrom(start);
  } else if (typeof value === 'number') {
    key.push(EIGHT_BYTES);
    pushUint32(value / TWO_32, key);
    pushUint32(value, key);
  } else {
    const words: number[] = [];
    for (let rest = value; rest > 0n; rest >>= 32n) words.push(Number(BigInt.asUintN(32, rest)));
    key.push(COUNTED_WORDS);
    key.pushCount(words.length);
    for (const word of words.reverse()) pushUint32(word, key);
  }
}

function pushUint32(value: number, key: KeyWriter): void {
  putUint32(value | 0, key.reserve(4), key.length);
  key.length += 4;
}

function putUint32(value: number, bytes: Uint8Array, at: number): void {
  bytes[at] = value >>> 24;
  bytes[at + 1] = value >>> 16;
  bytes[at + 2] = value >>> 8;
  bytes[at + 3] = value;
}

export function decodeWhole(key: KeyReader): Whole {
  const tag = key.byte();
  if (tag >= FOUR_BYTES) return decodeMagnitude(tag, key);
  key.invert();
  const magnitude = decodeMagnitude(tag ^ 0xff, key);
  key.invert();
  return -magnitude;
}

function decodeMagnitude(tag: number, key: KeyReader): Whole {
  if (tag === FOUR_BYTES) return key.uint32();
  if (tag === EIGHT_BYTES) return key.uint32() * TWO_32 + key.uint32();
  let value = 0n;
  for (let left = key.count(); left > 0; left--) value = (value << 32n) | BigInt(key.uint32());
  return value;
}
