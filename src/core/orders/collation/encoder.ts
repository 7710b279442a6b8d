// A collation key is the letters' weights, an end byte, and then, only where there are any, the lists of
// accents, of case variants and of leading zeros. Each list matters only when all before it tie.
import { isDigit, ZERO } from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { characterLength } from '../../utf8';
import type { Encoder, OrderSettings } from '../order';
import { IGNORED, UNKNOWN, weightTableFor, type WeightTable, type Weights } from './weights';

// "a01" < "a1" < "A1"
const END_WITH_ZEROS = 1;
const END = 2;
const END_WITH_MARKS = 3;

/** The collator cuts a longer run of digits in two. */
const MAX_DIGITS = 250;
const ACCENT_SHIFT = 8;
const VARIANT_SHIFT = 0;

/** Keys that compare as `Intl.Collator` does; with `numeric`, digit runs go by value. */
export function collationEncoder({ locale, ignoreCase }: OrderSettings, numeric: boolean): Encoder {
  const table = weightTableFor(locale);
  if (!table) return () => false;
  const encoder = new CollationEncoder(table, numeric, ignoreCase);
  return (bytes, start, end, key) => encoder.encode(bytes, start, end, key);
}

class CollationEncoder {
  /** The weight of each byte that needs nothing but its weight; 0 for the others. */
  private readonly plain = new Uint8Array(256);
  private readonly markMask: number;
  /** Pairs of a place in the key and what was noted there. */
  private readonly marks: number[] = [];
  private readonly zeros: number[] = [];
  private markCount = 0;
  private zeroCount = 0;

  constructor(
    private readonly table: WeightTable,
    private readonly numeric: boolean,
    ignoreCase: boolean,
  ) {
    this.markMask = ignoreCase ? 0xff00 : 0xffff;
    table.ascii.forEach((weights, byte) => {
      if (!(weights & this.markMask) && !(numeric && isDigit(byte))) this.plain[byte] = weights >>> 16;
    });
  }

  encode(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
    const { plain, table } = this;
    // A lone digit takes the most room: three bytes.
    const out = key.reserve(3 * (end - start) + 1);
    const keyStart = key.length;
    let at = keyStart;
    this.markCount = this.zeroCount = 0;
    for (let i = start; i < end;) {
      const plainEnd = translate(bytes, i, end, plain, out, at);
      at += plainEnd - i;
      i = plainEnd;
      if (i === end) break;
      const byte = bytes[i];
      if (isDigit(byte)) {
        const first = i;
        while (i < end && isDigit(bytes[i])) i++;
        if (i - first > MAX_DIGITS) return false;
        at = this.writeNumber(bytes, first, i, out, at, keyStart);
      } else {
        const length = byte < 0x80 ? 1 : characterLength(bytes, i, end);
        const weights = length === 1 ? table.ascii[byte] : this.weigh(bytes, i, length);
        if (weights === UNKNOWN) return false;
        i += length;
        if (weights === IGNORED) continue;
        if (weights & this.markMask) {
          this.marks[this.markCount++] = at - keyStart;
          this.marks[this.markCount++] = weights & this.markMask;
        }
        if (weights >>> 24) out[at++] = weights >>> 24;
        out[at++] = weights >>> 16;
      }
    }
    out[at++] = this.markCount ? END_WITH_MARKS : this.zeroCount ? END_WITH_ZEROS : END;
    key.length = at;
    if (this.markCount || this.zeroCount) this.writeLists(key);
    return true;
  }

  private weigh(bytes: Uint8Array, at: number, length: number): Weights {
    if (length === 2) return this.table.of(((bytes[at] & 0x1f) << 6) | (bytes[at + 1] & 0x3f));
    if (length !== 3) return UNKNOWN;
    return this.table.of(((bytes[at] & 0x0f) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f));
  }

  /** The weight of "0", the number of digits, then the digits two to a byte. */
  private writeNumber(
    bytes: Uint8Array,
    start: number,
    end: number,
    out: Uint8Array,
    at: number,
    keyStart: number,
  ): number {
    let i = start;
    while (i < end - 1 && bytes[i] === ZERO) i++;
    if (i > start) {
      this.zeros[this.zeroCount++] = at - keyStart;
      this.zeros[this.zeroCount++] = i - start;
    }
    out[at++] = this.table.ascii[ZERO] >>> 16;
    out[at++] = end - i;
    if ((end - i) & 1) out[at++] = bytes[i++];
    for (; i < end; i += 2) out[at++] = (bytes[i] << 4) | (bytes[i + 1] & 0x0f);
    return at;
  }

  private writeLists(key: KeyWriter): void {
    if (this.markCount) {
      this.writeMarks(key, ACCENT_SHIFT);
      this.writeMarks(key, VARIANT_SHIFT);
    }
    if (!this.numeric) return;
    // Zeros that come earlier, or more of them, make a key smaller.
    for (let i = 0; i < this.zeroCount; i += 2) {
      key.pushCount(this.zeros[i]);
      key.push(0xff - this.zeros[i + 1]);
    }
    key.push(0xff);
  }

  /** A mark that comes earlier makes a key greater, so its place is inverted. */
  private writeMarks(key: KeyWriter, shift: number): void {
    for (let i = 0; i < this.markCount; i += 2) {
      const mark = (this.marks[i + 1] >>> shift) & 0xff;
      if (mark === 0) continue;
      const placeStart = key.length;
      key.pushCount(this.marks[i]);
      key.invertFrom(placeStart);
      key.push(mark);
    }
    key.push(0);
  }
}

/** Writes each byte's weight, and returns the place of the first byte that has none. */
function translate(
  bytes: Uint8Array,
  from: number,
  end: number,
  weights: Uint8Array,
  out: Uint8Array,
  at: number,
): number {
  for (; from < end; from++) {
    const weight = weights[bytes[from]];
    if (weight === 0) break;
    out[at++] = weight;
  }
  return from;
}
