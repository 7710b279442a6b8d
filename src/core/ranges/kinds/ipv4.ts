// An IPv4 address is a number.
import { COLON, DASH, DOT, isBlank, isDigit, SLASH, ZERO } from '../../ascii';
import { NONE, type Cursor } from '../cursor';
import { putSmall, type Output } from '../output';
import { refuse, type Block } from './domain';

export const IPV4_END = 2 ** 32;
const MAX_LENGTH = 15;
const STAR = 0x2a;

/** NONE if there is no address. Leading zeros are padding, as block lists write them, and not octal. */
export function readIPv4(cursor: Cursor): number {
  const { bytes, end, at: from } = cursor;
  let at = from;
  let address = 0;
  let seenBits = 0;
  for (let octets = 0; octets < 4; octets++) {
    if (octets > 0 && (at === end || bytes[at++] !== DOT)) return NONE;
    if (at === end || !isDigit(bytes[at])) return NONE;
    let octet = bytes[at++] - ZERO;
    if (at < end && isDigit(bytes[at])) octet = octet * 10 + bytes[at++] - ZERO;
    if (at < end && isDigit(bytes[at])) octet = octet * 10 + bytes[at++] - ZERO;
    seenBits |= octet;
    address = (address << 8) | octet;
  }
  cursor.at = at;
  return seenBits > 255 ? refuse(cursor, from, 'IP address') : address >>> 0;
}

export function writeIPv4(address: number, output: Output): void {
  const bytes = output.reserve(MAX_LENGTH);
  let at = output.length;
  for (let shift = 24; shift > 0; shift -= 8) {
    at = putSmall((address >>> shift) & 0xff, bytes, at);
    bytes[at++] = DOT;
  }
  output.length = putSmall(address & 0xff, bytes, at);
}

/** `10.0.0.1`, `10.0.0.0/8`, `10.0.0.0 255.0.0.0`, `10.0.0.1-9` or `10.0.0.*`. */
export function readIPv4Block(cursor: Cursor, range: Block<unknown>): boolean {
  const from = cursor.at;
  const address = readIPv4(cursor);
  if (address === NONE) return readWildcard(cursor, range);
  const length = cursor.isAtEnd ? NONE : (readShortPrefix(cursor) ?? readPrefixLength(cursor, address));
  if (length > 32) refuse(cursor, from, 'block: its prefix is longer than the address');
  const hostMask = length === NONE || length === 32 ? 0 : -1 >>> length;
  const last = length === NONE ? readLastOctet(cursor, from) : NONE;
  const start = (address & ~hostMask) >>> 0;
  range.start = start;
  range.end = (last === NONE ? start + hostMask : address - (address & 0xff) + last) + 1;
  range.form = start !== address ? 'masked' : length === NONE && last === NONE ? 'single' : 'block';
  return true;
}

/** Of `/8` or `/24` at the end of a line, as in most lists. */
function readShortPrefix(cursor: Cursor): number | undefined {
  const { bytes, at, end } = cursor;
  if (bytes[at] !== SLASH || end - at > 3 || !isDigit(bytes[end - 1]) || !isDigit(bytes[at + 1]))
    return undefined;
  cursor.at = end;
  return (end - at === 3 ? 10 * (bytes[at + 1] - ZERO) : 0) + bytes[end - 1] - ZERO;
}

/** Of `/8`, `/255.0.0.0` or ` 255.0.0.0`; NONE if none of them follows. */
function readPrefixLength(cursor: Cursor, address: number): number {
  const from = cursor.at;
  const hasSlash = cursor.take(SLASH);
  if (!hasSlash) while (isBlank(cursor.peek())) cursor.at++;
  const maskAt = cursor.at;
  const first = maskAt > from ? cursor.digits(1, 3) : NONE;
  if (hasSlash && first !== NONE && cursor.peek() !== DOT) return first;
  // After a blank, 255.x.x.x may also end a range that starts in 0.0.0.0/8 or among the reserved addresses.
  const mayBeMask = hasSlash || (first === 255 && address >>> 24 > 0 && address >>> 24 < 224);
  cursor.at = maskAt;
  const mask = mayBeMask ? readIPv4(cursor) : NONE;
  if (mask !== NONE)
    return (~mask & (~mask + 1)) === 0 ? Math.clz32(~mask) : refuse(cursor, maskAt, 'netmask');
  cursor.at = from;
  return NONE;
}

function readLastOctet(cursor: Cursor, addressAt: number): number {
  const from = cursor.at;
  const octet = cursor.take(DASH) ? cursor.digits(1, 3) : NONE;
  if (octet !== NONE && cursor.peek() !== DOT && cursor.peek() !== COLON)
    return octet > 255 ? refuse(cursor, addressAt, 'range of addresses') : octet;
  cursor.at = from;
  return NONE;
}

function readWildcard(cursor: Cursor, range: Block<unknown>): boolean {
  const from = cursor.at;
  let start = 0;
  let size = 1;
  for (let octets = 0; octets < 4; octets++) {
    if (octets > 0 && !cursor.take(DOT)) return false;
    const isStar = octets > 0 && cursor.take(STAR);
    const octet = isStar ? 0 : size > 1 ? NONE : cursor.digits(1, 3);
    if (octet === NONE) return false;
    if (isStar) size *= 256;
    start = octet > 255 ? NaN : 256 * start + octet;
  }
  if (Number.isNaN(start)) refuse(cursor, from, 'IP address');
  Object.assign(range, { start, end: start + size, form: 'block' });
  return true;
}

/** The end of the largest block that begins at `start` and stays below `limit`. */
export function largestIPv4Block(start: number, limit: number): number {
  const room = limit - start;
  if (room === IPV4_END) return limit;
  const fitting = (0x8000_0000 >>> Math.clz32(room)) >>> 0;
  return start + (start === 0 ? fitting : Math.min(fitting, (start & -start) >>> 0));
}
