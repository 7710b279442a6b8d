import {
  AT_SIGN,
  COLON,
  DASH,
  DOT,
  FIRST_NON_ASCII,
  SLASH,
  UNDERSCORE,
  isAlphanumeric,
  isDigit,
} from '../ascii';
import type { KeyWriter } from '../key-writer';
import { encodeBytes, bytes as byteOrder } from './bytes';
import { encodeAddressAt } from './ip';
import type { EncodedOrder, Encoder } from './order';

// An address's key begins with 1 or 2, so addresses come before names.
const END = 1;
const LABEL = 3;
const STAR = 0x2a;
const OPEN_BRACKET = 0x5b;
/** In bytes. It keeps the search for an at sign linear in a line without blanks. */
const MAX_USER = 256;
/** What ends the `user:password@host:port` of a URL. */
const AUTHORITY_ENDS = [0x09, 0x20, 0x22, 0x23, 0x2c, 0x2f, 0x3e, 0x3f];

export const host: EncodedOrder = {
  label: 'Host names',
  summary: 'Domain first, also in URLs and e-mail addresses: a.com, www.a.com, b.com, a.org',
  phrase: 'host name',
  collated: false,
  encoder(settings) {
    const encodeFolded = byteOrder.encoder({ ...settings, ignoreCase: true });
    return (bytes, start, end, key) => {
      const first = findHost(bytes, start, end);
      if (first === end) return false;
      const last = skipName(bytes, first, end);
      const address = bytes[first] === OPEN_BRACKET ? first + 1 : first;
      const isAddress = !isDomain(bytes, first, last) && encodeAddressAt(bytes, address, end, key);
      if (!isAddress) writeLabels(bytes, first, last, encodeFolded, key);
      // The path comes before the scheme, so that the http and https of one page stand together.
      encodeFolded(bytes, last, end, key);
      encodeFolded(bytes, start, first, key);
      if (settings.ignoreCase) return true;
      return encodeBytes(bytes, last, end, key) && encodeBytes(bytes, start, first, key);
    };
  },
};

/** The start of the host of a URL or an e-mail address, else of the first domain, else of the first word. */
function findHost(bytes: Uint8Array, start: number, end: number): number {
  let fallback = end;
  for (let at = start; at < end; at++) {
    const last = skipName(bytes, at, end);
    if (last === at) continue;
    if (last + 3 < end && bytes[last] === COLON && bytes[last + 1] === SLASH && bytes[last + 2] === SLASH) {
      return afterUser(bytes, last + 3, end);
    }
    const afterAtSign = afterUser(bytes, at, end);
    if (afterAtSign > at + 1) return afterAtSign;
    if (isDomain(bytes, at, last)) return at;
    // In a hosts file, the name after the address is meant.
    const isWord = !isDigit(bytes[at]) && bytes[last] !== COLON && (at === start || bytes[at - 1] !== COLON);
    if (fallback === end || (isWord && isDigit(bytes[fallback]))) fallback = at;
    at = last;
  }
  return fallback;
}

/** Passes over `user@`, if there is one. */
function afterUser(bytes: Uint8Array, start: number, end: number): number {
  let after = start;
  for (
    let at = start;
    at + 1 < Math.min(end, start + MAX_USER) && !AUTHORITY_ENDS.includes(bytes[at]);
    at++
  ) {
    if (bytes[at] === AT_SIGN) after = at + 1;
  }
  return after;
}

/** Several labels, of which the last is no number. */
function isDomain(bytes: Uint8Array, first: number, last: number): boolean {
  while (last > first && bytes[last - 1] === DOT) last--;
  let label = last;
  while (label > first && bytes[label - 1] !== DOT) label--;
  return label > first + 1 && !isDigit(bytes[label]);
}

function skipName(bytes: Uint8Array, at: number, end: number): number {
  for (; at < end; at++) {
    const byte = bytes[at];
    const isSign = byte === DOT || byte === DASH || byte === UNDERSCORE || byte === STAR;
    if (!isAlphanumeric(byte) && !isSign && byte < FIRST_NON_ASCII) break;
  }
  return at;
}

/** From the right, as DNS orders names. A dot at the end, for the root, is ignored. */
function writeLabels(bytes: Uint8Array, first: number, last: number, encode: Encoder, key: KeyWriter): void {
  if (last > first && bytes[last - 1] === DOT) last--;
  for (let at = last; at >= first; last = --at) {
    while (at > first && bytes[at - 1] !== DOT) at--;
    key.push(LABEL);
    encode(bytes, at, last, key);
  }
  key.push(END);
}
