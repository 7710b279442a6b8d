import { FIRST_NON_ASCII, ZERO } from '../ascii';
import { KeyWriter } from '../key-writer';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { Whole } from './big-integer';

/** The digits of 2^32, and the two bytes that `putSmall` may overwrite. */
const ROOM_FOR_DIGITS = 12;
const BILLION = 1e9;

/** The UTF-8 bytes of a result. Plain text and numbers get there without an allocation. */
export class Output extends KeyWriter {
  /** What comes before the bytes in the buffer. */
  private queued: Iterable<Uint8Array>[] = [];

  text(text: string): void {
    appendText(text, this);
  }

  /** Writes a number from 0 up, padded with zeros to `width`. */
  digits(value: Whole, width = 0): void {
    appendDigits(value, width, this);
  }

  /** Writes a number below 100 as two digits. */
  twoDigits(value: number): void {
    putTwoDigits(value, this.reserve(2), this.length);
    this.length += 2;
  }

  /** Writes text that may be too long for memory. It is read when the output is taken. */
  defer(parts: Iterable<Uint8Array>): void {
    this.queued.push([this.bytes.slice(0, this.length)], parts);
    this.length = 0;
  }

  /** Hands over what has been written, in parts that are valid until more is, and starts afresh. */
  *take(): Generator<Uint8Array> {
    for (const parts of this.queued.splice(0)) yield* parts;
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    yield written;
  }

  takeText(): string {
    return Array.from(this.take(), (bytes) => decodeUtf8(bytes)).join('');
  }
}

export function putTwoDigits(value: number, bytes: Uint8Array, at: number): void {
  const tens = (value / 10) | 0;
  bytes[at] = ZERO + tens;
  bytes[at + 1] = ZERO + value - 10 * tens;
}

export function appendDigits(value: Whole, width: number, writer: KeyWriter): void {
  if (typeof value === 'bigint') return appendText(String(value).padStart(width, '0'), writer);
  if (value >= 2 ** 32) {
    appendDigits(Math.floor(value / BILLION), width - 9, writer);
    return appendDigits(value % BILLION, 9, writer);
  }
  for (let digits = 1, next = 10; digits < width; digits++, next *= 10) if (value < next) writer.push(ZERO);
  writer.length = putDigits(value >>> 0, writer.reserve(ROOM_FOR_DIGITS), writer.length);
}

export function appendText(text: string, writer: KeyWriter): void {
  const bytes = writer.reserve(text.length);
  let at = writer.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= FIRST_NON_ASCII) {
      const encoded = encodeUtf8(text);
      return writer.append(encoded, 0, encoded.length);
    }
    bytes[at++] = code;
  }
  writer.length = at;
}

/** Three digits at a time, so that no division waits for more than two others. Returns where they end. */
function putDigits(value: number, bytes: Uint8Array, at: number): number {
  if (value < 1000) return putSmall(value | 0, bytes, at);
  const thousands = (value / 1000) | 0;
  if (thousands < 1000) at = putSmall(thousands, bytes, at);
  else {
    const millions = (thousands / 1000) | 0;
    at = millions < 1000 ? putSmall(millions, bytes, at) : putDigits(millions, bytes, at);
    at = putThree(thousands - 1000 * millions, bytes, at);
  }
  return putThree((value - 1000 * thousands) | 0, bytes, at);
}

/** Writes a number below 1000, and returns where it ends. It has no branch to mispredict, and overwrites 3 bytes. */
export function putSmall(value: number, bytes: Uint8Array, at: number): number {
  const zeros = ((value - 100) >>> 31) + ((value - 10) >>> 31);
  putBytes(threeDigits(value) >>> (8 * zeros), bytes, at);
  return at + 3 - zeros;
}

function putThree(value: number, bytes: Uint8Array, at: number): number {
  putBytes(threeDigits(value), bytes, at);
  return at + 3;
}

/** The characters of a number below 1000, the first in the lowest byte. */
function threeDigits(value: number): number {
  const tens = (value / 10) | 0;
  const hundreds = (value / 100) | 0;
  return (ZERO + hundreds) | ((ZERO + tens - 10 * hundreds) << 8) | ((ZERO + value - 10 * tens) << 16);
}

function putBytes(three: number, bytes: Uint8Array, at: number): void {
  bytes[at] = three;
  bytes[at + 1] = three >> 8;
  bytes[at + 2] = three >> 16;
}
