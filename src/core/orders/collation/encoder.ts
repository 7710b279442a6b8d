// A collation key is the weights of a text's letters, and then the lists of ./differences.ts.
import { isDigit, ZERO } from '../../ascii';
import type { KeyWriter } from '../../key-writer';
import { characterLength, STRAY_BYTE_BASE } from '../../utf8';
import type { Encoder, OrderSettings } from '../order';
import { clusterTableFor, Short, type Cluster, type ClusterTable } from './clusters';
import { Differences, type Entries } from './differences';

/** The collator cuts a longer run of digits in two. */
const MAX_DIGITS = 254;
/** The most that a short weight takes in a key, for each byte of text. It is written as a word of four. */
const MAX_GROWTH = 4;

/** Keys that compare as `Intl.Collator` does. With `numeric`, runs of digits go by value. Every text has one. */
export function collationEncoder({ locale, ignoreCase }: OrderSettings, numeric: boolean): Encoder {
  const encoder = new CollationEncoder(clusterTableFor(locale, numeric, ignoreCase), numeric);
  return (bytes, start, end, key) => encoder.encode(bytes, start, end, key);
}

class CollationEncoder {
  private readonly differences: Differences;
  private readonly digits = new Uint8Array(MAX_DIGITS);
  /** The weight that every number begins with. */
  private readonly numberLead: number;
  /** Where the character that was read last ends. */
  private next = 0;

  constructor(
    private readonly table: ClusterTable,
    private readonly numeric: boolean,
  ) {
    this.differences = new Differences(table.alphabet.readsAccentsBackwards);
    this.numberLead = table.of(ZERO).letters[0];
  }

  encode(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
    const { table, differences } = this;
    const keyStart = key.length;
    // The cluster that ends at `at`, unless that is a number or has a short weight.
    let last: Cluster | undefined;
    for (let at = start; at < end; at = this.next) {
      const shortEnd = this.writeShort(bytes, at, end, key, keyStart);
      if (shortEnd === end) break;
      const followsShort = shortEnd > at;
      at = shortEnd;
      let cluster = this.numeric && isDigit(bytes[at]) ? undefined : this.read(bytes, at, end);
      if (!cluster || cluster.digit >= 0) {
        this.writeNumber(bytes, at, end, key, keyStart);
        last = undefined;
        continue;
      }
      if (cluster.mayFollow) {
        if (followsShort) last = table.of(codePointBefore(bytes, at));
        const joined = last && table.join(last, cluster);
        if (last && joined) {
          key.length -= last.letters.length;
          if (last.entries) differences.removeLast();
          cluster = joined;
        }
      }
      if (cluster.entries) differences.add(cluster.entries, key.length - keyStart);
      const { letters } = (last = cluster);
      const out = key.reserve(letters.length);
      for (let i = 0; i < letters.length; i++) out[key.length++] = letters[i];
    }
    differences.flush(key);
    return true;
  }

  /** The hot loop. Writes the characters that have short weights, and returns the place of the first that has none. */
  private writeShort(bytes: Uint8Array, at: number, end: number, key: KeyWriter, keyStart: number): number {
    const { shortWeights, pairWeights } = this.table;
    key.reserve(MAX_GROWTH * (end - at));
    const { view } = key;
    let { length } = key;
    while (at < end) {
      const pair = at + 1 < end ? pairWeights[bytes[at] | (bytes[at + 1] << 8)] : 0;
      if (pair !== 0) {
        view.setInt32(length, pair, true);
        length += (pair >> Short.CountShift) & 3;
        at += 2;
        continue;
      }
      let codePoint = bytes[at];
      let next = at + 1;
      if (codePoint >= 0x80) {
        if (next === end || (bytes[next] & 0xc0) !== 0x80) break;
        codePoint = (codePoint << 6) ^ bytes[next++] ^ 0x3080;
        // Two bytes now give the code point, and the first two of three give 0x800 to 0xbff.
        if (codePoint >= 0x800) {
          if (codePoint >= 0xc00 || next === end || (bytes[next] & 0xc0) !== 0x80) break;
          codePoint = (codePoint << 6) ^ bytes[next++] ^ 0x20080;
          if (codePoint < 0x800 || (codePoint & 0xf800) === 0xd800) break;
        } else if (codePoint < 0x80) break;
      }
      const weight = shortWeights[codePoint];
      if ((weight & (Short.Usable | Short.HasEntries)) !== Short.Usable) {
        if (weight === 0) break;
        this.differences.add(this.table.of(codePoint).entries as Entries, length - keyStart);
      }
      view.setInt32(length, weight, true);
      length += (weight >> Short.CountShift) & 3;
      at = next;
    }
    key.length = length;
    return at;
  }

  /** A byte that is no part of a character weighs as the lone surrogate that it is decoded to. */
  private read(bytes: Uint8Array, at: number, end: number): Cluster {
    const length = characterLength(bytes, at, end);
    this.next = at + (length || 1);
    return this.table.of(length ? codePointAt(bytes, at, length) : STRAY_BYTE_BASE + bytes[at]);
  }

  /** The lead, the number of digits, then the digits two to a byte. */
  private writeNumber(bytes: Uint8Array, at: number, end: number, key: KeyWriter, keyStart: number): void {
    const { digits } = this;
    let count = 0;
    let zeros = 0;
    while (at < end && count < MAX_DIGITS) {
      const isAscii = bytes[at] < 0x80;
      const digit = isAscii ? bytes[at] - ZERO : this.read(bytes, at, end).digit;
      if (digit < 0 || digit > 9) break;
      at = isAscii ? at + 1 : this.next;
      if (count === 1 && digits[0] === 0) zeros += count--;
      digits[count++] = digit;
    }
    this.next = at;
    if (zeros > 0) this.differences.addZeros(zeros, key.length - keyStart);
    const out = key.reserve(2 + count);
    let length = key.length;
    out[length++] = this.numberLead;
    out[length++] = count;
    if (count & 1) out[length++] = digits[0];
    for (let i = count & 1; i < count; i += 2) out[length++] = (digits[i] << 4) | digits[i + 1];
    key.length = length;
  }
}

function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  if (length === 1) return bytes[at];
  let codePoint = ((bytes[at] & (0x7f >> length)) << 6) | (bytes[at + 1] & 0x3f);
  for (let i = 2; i < length; i++) codePoint = (codePoint << 6) | (bytes[at + i] & 0x3f);
  return codePoint;
}

/** For a character that is known to be well formed. */
function codePointBefore(bytes: Uint8Array, end: number): number {
  let start = end - 1;
  while ((bytes[start] & 0xc0) === 0x80) start--;
  return codePointAt(bytes, start, end - start);
}
