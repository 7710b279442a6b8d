import {
  COLON,
  DOT,
  SLASH,
  ZERO,
  hexValue,
  isAlphanumeric,
  isDigit,
  isHexDigit,
  skipDigits,
  valueOfDigits,
} from '../ascii';
import { KeyWriter } from '../key-writer';
import { encodeUtf8 } from '../utf8';
import type { EncodedOrder } from './order';

// A key is the family, the address's bytes, and the prefix length.
const IPV4 = 1;
const IPV6 = 2;
const MAX_KEY_LENGTH = 18;
const NONE = -1;

export const ip: EncodedOrder = {
  label: 'IP addresses',
  summary: 'IPv4, then IPv6, by address and prefix length: 9.9.9.9, 10.0.0.0/8, ::1',
  phrase: 'IP address',
  collated: false,
  encoder: () => encodeFirstAddress,
  signs: [{ fits: startsWithAddress }],
};

function startsWithAddress(value: string): boolean {
  if (!/^\[?[\da-f]*[.:]/i.test(value)) return false;
  const bytes = encodeUtf8(value.replace(/^\[/, ''));
  return encodeAddressAt(bytes, 0, bytes.length, new KeyWriter());
}

function encodeFirstAddress(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  for (let at = start; at < end; at++) {
    if (at > start && (isAlphanumeric(bytes[at - 1]) || bytes[at - 1] === DOT)) continue;
    // What is left of a malformed IPv6 address is no address.
    const afterColon = at > start && bytes[at - 1] === COLON;
    if (afterColon ? encodeIpv4(bytes, at, end, key) : encodeAddressAt(bytes, at, end, key)) return true;
  }
  return false;
}

/** Appends the key of the address that begins exactly at `at`, if one does. */
export function encodeAddressAt(bytes: Uint8Array, at: number, end: number, key: KeyWriter): boolean {
  return encodeIpv4(bytes, at, end, key) || encodeIpv6(bytes, at, end, key);
}

function encodeIpv4(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  const out = key.reserve(MAX_KEY_LENGTH);
  const address = key.length + 1;
  const at = readOctets(bytes, start, end, out, address);
  if (at === NONE) return false;
  const mask = address + 4;
  if (at < end && bytes[at] === SLASH && readOctets(bytes, at + 1, end, out, mask) !== NONE) {
    out[mask] = Math.clz32(
      ~((out[mask] << 24) | (out[mask + 1] << 16) | (out[mask + 2] << 8) | out[mask + 3]),
    );
  } else {
    out[mask] = readPrefixLength(bytes, at, end, 32);
  }
  out[key.length] = IPV4;
  key.length = mask + 1;
  return true;
}

/** Writes the four bytes of `a.b.c.d` to `out[to]`, and returns where the text ends. */
function readOctets(bytes: Uint8Array, at: number, end: number, out: Uint8Array, to: number): number {
  for (let octet = 0; octet < 4; octet++) {
    if (octet > 0 && (at === end || bytes[at++] !== DOT)) return NONE;
    const first = at;
    let value = 0;
    while (at < end && at - first <= 3 && isDigit(bytes[at])) value = value * 10 + bytes[at++] - ZERO;
    if (at === first || at - first > 3 || value > 255) return NONE;
    out[to + octet] = value;
  }
  return at + 1 < end && bytes[at] === DOT && isDigit(bytes[at + 1]) ? NONE : at;
}

function encodeIpv6(bytes: Uint8Array, at: number, end: number, key: KeyWriter): boolean {
  const out = key.reserve(MAX_KEY_LENGTH + 4);
  const address = key.length + 1;
  let filled = 0;
  let gap = NONE;
  while (filled <= 16) {
    if (at + 1 < end && bytes[at] === COLON && bytes[at + 1] === COLON) {
      if (gap !== NONE) return false;
      gap = filled;
      at += 2;
    } else if (filled > 0) {
      if (!(at + 1 < end && bytes[at] === COLON && isHexDigit(bytes[at + 1]))) break;
      at++;
    }
    const afterOctets = readOctets(bytes, at, end, out, address + filled);
    if (afterOctets !== NONE) {
      [at, filled] = [afterOctets, filled + 4];
      break;
    }
    const first = at;
    let group = 0;
    for (; at < end && at - first < 4 && isHexDigit(bytes[at]); at++)
      group = 16 * group + hexValue(bytes[at]);
    if (at === first) break;
    out[address + filled++] = group >> 8;
    out[address + filled++] = group;
  }
  if ((gap === NONE ? filled !== 16 : filled > 14) || (at < end && isAlphanumeric(bytes[at]))) return false;
  if (gap !== NONE) {
    out.copyWithin(address + 16 - (filled - gap), address + gap, address + filled);
    out.fill(0, address + gap, address + gap + 16 - filled);
  }
  out[key.length] = IPV6;
  out[address + 16] = readPrefixLength(bytes, at, end, 128);
  key.length += MAX_KEY_LENGTH;
  return true;
}

/** A single address is a block of the full width. */
function readPrefixLength(bytes: Uint8Array, at: number, end: number, width: number): number {
  if (at + 1 >= end || bytes[at] !== SLASH || !isDigit(bytes[at + 1])) return width;
  return Math.min(width, valueOfDigits(bytes, at + 1, skipDigits(bytes, at + 1, end)));
}
