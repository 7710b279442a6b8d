import { KeyWriter } from '../keys/key-writer';
import { encodeUtf8 } from '../utf8';

const ZERO = 0x30;

/** The UTF-8 bytes of a result. Plain text and small numbers get there without an allocation. */
export class Output extends KeyWriter {
  text(text: string): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        const encoded = encodeUtf8(text);
        return this.append(encoded, 0, encoded.length);
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  /** Writes a number from 0 to 2^32 - 1. */
  digits(value: number): void {
    let width = 1;
    for (let power = 10; power <= value; power *= 10) width++;
    const bytes = this.reserve(width);
    const start = this.length;
    this.length += width;
    for (let at = this.length - 1, rest = value >>> 0; at >= start; at--) {
      const tens = (rest / 10) >>> 0;
      bytes[at] = ZERO + rest - tens * 10;
      rest = tens;
    }
  }

  /** Hands over what has been written, which is valid until more is, and starts afresh. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
