import type { KeyReader } from '../key-reader';
import type { KeyWriter } from '../key-writer';

/** An exact integer: a number while it is safe, a bigint beyond, so that common values cost nothing. An open end is ±Infinity. */
export type Whole = number | bigint;

/** Any run of this many decimal digits is a safe integer. */
export const SAFE_DIGITS = 15;

export const SMALL_SPAN_LENGTH = 10;

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const TWO_32 = 2 ** 32;

// The first byte of a key says how long it is. A negative number is its magnitude's key, inverted.
const FOUR_BYTES = 0x80;
const EIGHT_BYTES = 0x81;
const COUNTED_WORDS = 0x82;
const INFINITE = 0x83;

/** Converts between a bigint and its 32-bit words several times faster than shifts do. */
let scratch: DataView | undefined;

export function whole(value: bigint): Whole {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) ? rounded : value;
}

export function compareWholes(a: Whole, b: Whole): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return isInfinite(a) || isInfinite(b) ? Number(a) + Number(b) : whole(BigInt(a) + BigInt(b));
}

export function minus(a: Whole, b: Whole): Whole {
  return plus(a, -b);
}

/** `value * 10^places`. */
export function shifted(value: Whole, places: number): Whole {
  if (places === 0 || isInfinite(value)) return value;
  const product = typeof value === 'number' && places <= SAFE_DIGITS ? value * POWERS_OF_TEN[places] : NaN;
  return Number.isSafeInteger(product) ? product : whole(BigInt(value) * 10n ** BigInt(places));
}

/** `value / 10^places`, rounded down. */
export function unshifted(value: Whole, places: number): Whole {
  return typeof value === 'number' && places <= SAFE_DIGITS
    ? Math.floor(value / POWERS_OF_TEN[places])
    : whole(floorDivide(BigInt(value), 10n ** BigInt(places)));
}

export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** Division that rounds down, also below zero. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** Appends a prefix-free key that compares as the number does. */
export function encodeWhole(value: Whole, key: KeyWriter): void {
  if (typeof value !== 'number' || value >>> 0 !== value) return encodeUnusual(value, key);
  const bytes = key.reserve(5);
  bytes[key.length] = FOUR_BYTES;
  putUint32(value | 0, bytes, key.length + 1);
  key.length += 5;
}

/** Appends the key of a start and the inverted key of an end, if both fit 32 bits, as most do. */
export function encodeSmallSpan(start: unknown, end: unknown, key: KeyWriter): boolean {
  if (typeof start !== 'number' || typeof end !== 'number' || start >>> 0 !== start || end >>> 0 !== end)
    return false;
  const bytes = key.reserve(SMALL_SPAN_LENGTH);
  const at = key.length;
  bytes[at] = FOUR_BYTES;
  putUint32(start | 0, bytes, at + 1);
  bytes[at + 5] = ~FOUR_BYTES;
  putUint32(~end, bytes, at + 6);
  key.length = at + SMALL_SPAN_LENGTH;
  return true;
}

/** Whether `encodeSmallSpan` wrote the key at `at`. Its start is then `smallStart`, and its end `smallEnd`. */
export function isSmallSpan(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === FOUR_BYTES && bytes[at + 5] === (FOUR_BYTES ^ 0xff);
}

export function smallStart(bytes: Uint8Array, at: number): number {
  return int32At(bytes, at + 1) >>> 0;
}

export function smallEnd(bytes: Uint8Array, at: number): number {
  return ~int32At(bytes, at + 6) >>> 0;
}

function int32At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

function encodeUnusual(value: Whole, key: KeyWriter): void {
  if (value < 0) {
    const start = key.length;
    encodeWhole(-value, key);
    key.invertFrom(start);
  } else if (value === Infinity) key.push(INFINITE);
  else if (typeof value === 'number') {
    key.push(EIGHT_BYTES);
    pushUint32(value / TWO_32, key);
    pushUint32(value, key);
  } else {
    key.push(COUNTED_WORDS);
    pushWords(value, 1, key);
  }
}

/** Appends the number of 64-bit words, then the words, highest first. `count` includes the lowest of `value`. */
function pushWords(value: bigint, count: number, key: KeyWriter): void {
  if (value > 0xffff_ffff_ffff_ffffn) pushWords(value >> 64n, count + 1, key);
  else key.pushCount(count);
  scratch ??= new DataView(new ArrayBuffer(8));
  scratch.setBigUint64(0, value);
  pushUint32(scratch.getInt32(0), key);
  pushUint32(scratch.getInt32(4), key);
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
  if (tag === INFINITE) return Infinity;
  scratch ??= new DataView(new ArrayBuffer(8));
  let value = 0n;
  for (let left = key.count(); left > 0; left--) {
    scratch.setUint32(0, key.uint32());
    scratch.setUint32(4, key.uint32());
    value = value === 0n ? scratch.getBigUint64(0) : (value << 64n) | scratch.getBigUint64(0);
  }
  return value;
}
