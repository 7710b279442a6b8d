import { FIRST_NON_ASCII, ZERO } from '../ascii';
import { KeyWriter } from '../key-writer';
import { encodeUtf8 } from '../utf8';

/** The digits of 2^32, and the two bytes that `putSmall` may overwrite. */
const ROOM_FOR_DIGITS = 12;

/** The UTF-8 bytes of a result. Plain text and small numbers get there without an allocation. */
export class Output extends KeyWriter {
  text(text: string): void {
    appendText(text, this);
  }

  /** Writes a number from 0 to 2^32 - 1. */
  digits(value: number): void {
    this.length = putDigits(value >>> 0, this.reserve(ROOM_FOR_DIGITS), this.length);
  }

  /** Hands over what has been written, which is valid until more is, and starts afresh. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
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
