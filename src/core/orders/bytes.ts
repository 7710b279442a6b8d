import type { KeyWriter } from '../key-writer';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { EncodedOrder } from './order';

const END = 0x01;
// The bytes at both extremes are written after an escape, which frees END and keeps 0 and 255 from leading.
const LOW_ESCAPE = 0x02;
const HIGH_ESCAPE = 0xfe;

export const bytes: EncodedOrder = {
  label: 'Bytes',
  phrase: 'byte order',
  summary: 'Code point order, like LC_ALL=C sort: Z before a',
  collated: false,
  encoder: ({ ignoreCase }) => (ignoreCase ? encodeLowerCase : encodeBytes),
};

export function encodeBytes(value: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  const out = key.reserve(2 * (end - start) + 1);
  let at = key.length;
  for (let i = start; i < end; i++) {
    const byte = value[i];
    if (byte <= LOW_ESCAPE) out[at++] = LOW_ESCAPE;
    else if (byte >= HIGH_ESCAPE) out[at++] = HIGH_ESCAPE;
    out[at++] = byte;
  }
  out[at++] = END;
  key.length = at;
  return true;
}

function encodeLowerCase(value: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  const keyStart = key.length;
  encodeBytes(value, start, end, key);
  const { bytes: out, length } = key;
  for (let i = keyStart; i < length; i++) {
    if (out[i] >= 0x41 && out[i] <= 0x5a) out[i] |= 0x20;
    else if (out[i] >= 0x80) {
      // Lower-casing picks the form of sigma by its place in the word; folding must not.
      const folded = encodeUtf8(decodeUtf8(value, start, end).toLowerCase().replaceAll('ς', 'σ'));
      key.length = keyStart;
      return encodeBytes(folded, 0, folded.length, key);
    }
  }
  return true;
}
