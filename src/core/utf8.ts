// UTF-8 that loses nothing: a byte that is no part of a character becomes the lone surrogate
// U+DC00 + byte, and turns back into that byte.

export const BYTE_ORDER_MARK = '\ufeff';

export const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const text = decoder.decode(bytes.subarray(start, end));
  return text.includes('\ufffd') ? decodeAroundStrayBytes(bytes, start, end) : text;
}

export function encodeUtf8(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  return concatBytes(
    text
      .split(STRAY_BYTE)
      .map((part, i) => (i % 2 ? Uint8Array.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : encoder.encode(part))),
  );
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The length of the well-formed character at `at`, or 0 if there is none. */
export function characterLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  if (length === 0 || at + length > end) return 0;
  // The second byte's bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

function decodeAroundStrayBytes(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  let cleanFrom = start;
  for (let at = start; at < end;) {
    const length = characterLength(bytes, at, end);
    if (length === 0) {
      if (at > cleanFrom) text += decoder.decode(bytes.subarray(cleanFrom, at));
      text += String.fromCharCode(STRAY_BYTE_BASE + bytes[at]);
      cleanFrom = at + 1;
    }
    at += length || 1;
  }
  return text + decoder.decode(bytes.subarray(cleanFrom, end));
}

/** Orders two spans as `memcmp` would, the shorter first if it begins the longer. */
export function compareBytes(
  a: Uint8Array,
  aStart: number,
  aEnd: number,
  b: Uint8Array,
  bStart: number,
  bEnd: number,
): number {
  const shared = Math.min(aEnd - aStart, bEnd - bStart);
  for (let i = 0; i < shared; i++) {
    const difference = a[aStart + i] - b[bStart + i];
    if (difference !== 0) return difference;
  }
  return aEnd - aStart - (bEnd - bStart);
}

/** `<` compares UTF-16 units, which puts an emoji before U+E000 to U+FFFF. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
