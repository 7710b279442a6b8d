// An IPv6 address is its eight groups of 16 bits, since a bigint takes several times as long to read and write.
// They follow a carry, which is 1 only in the cut above the last address.
import { COLON, DOT, hexValue, isHexDigit, SLASH } from '../../ascii';
import { NONE, type Cursor } from '../cursor';
import type { Output } from '../output';
import { refuse, type Block } from './domain';
import { readIPv4 } from './ipv4';

export type Groups = number[];

export const LAST_GROUP = 8;
const MAX_LENGTH = 39;

export function zeros(): Groups {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

export function readIPv6(cursor: Cursor): Groups | undefined {
  const { bytes, end } = cursor;
  const groups = zeros();
  let at = cursor.at;
  let count = 0;
  /** How many groups stand before the `::`. */
  let gap = NONE;
  while (count <= LAST_GROUP) {
    const hasColon = at + 1 < end && bytes[at] === COLON;
    if (hasColon && bytes[at + 1] === COLON) {
      if (gap !== NONE) return undefined;
      gap = count;
      at += 2;
    } else if (count > 0) {
      if (!hasColon || !isHexDigit(bytes[at + 1])) break;
      at++;
    }
    const first = at;
    let group = 0;
    for (; at < end && at - first < 4 && isHexDigit(bytes[at]); at++)
      group = 16 * group + hexValue(bytes[at]);
    if (at === first) break;
    cursor.at = first;
    const embedded = bytes[at] === DOT ? readIPv4(cursor) : NONE;
    if (embedded === NONE) groups[++count] = group;
    else {
      groups[++count] = embedded >>> 16;
      groups[++count] = embedded & 0xffff;
      at = cursor.at;
      break;
    }
  }
  if (gap === NONE ? count !== LAST_GROUP : count >= LAST_GROUP) return undefined;
  for (let i = count; gap !== NONE && i > gap; i--) {
    groups[i + LAST_GROUP - count] = groups[i];
    groups[i] = 0;
  }
  cursor.at = at;
  return groups;
}

export function readIPv6Block(cursor: Cursor, range: Block<unknown>): boolean {
  const from = cursor.at;
  const start = readIPv6(cursor);
  if (!start) return false;
  const hasPrefix = cursor.take(SLASH);
  const length = hasPrefix ? cursor.digits(1, 3) : 128;
  if (length === NONE) return false;
  if (length > 128) refuse(cursor, from, 'block: its prefix is longer than the address');
  range.form = hasPrefix ? 'block' : 'single';
  for (let i = LAST_GROUP, hostBits = 128 - length; hostBits > 0; i--, hostBits -= 16) {
    const network = hostBits >= 16 ? 0 : (start[i] >> hostBits) << hostBits;
    if (network !== start[i]) range.form = 'masked';
    start[i] = network;
  }
  range.start = start;
  range.end = stepped(start, 128 - length, 1);
  return true;
}

/** The canonical form of RFC 5952: the first longest run of two or more zeros is left out. */
export function writeIPv6(groups: Groups, digits: string, output: Output): void {
  let gap = LAST_GROUP + 1;
  let gapLength = 1;
  for (let i = 1, run = 0; i <= LAST_GROUP; i++) {
    run = groups[i] === 0 ? run + 1 : 0;
    if (run <= gapLength) continue;
    gap = i + 1 - run;
    gapLength = run;
  }
  const bytes = output.reserve(MAX_LENGTH);
  let at = output.length;
  for (let i = 1; i <= LAST_GROUP; i++) {
    if (i > 1 || i === gap) bytes[at++] = COLON;
    if (i === gap) {
      i += gapLength - 1;
      if (i === LAST_GROUP) bytes[at++] = COLON;
      continue;
    }
    const group = groups[i];
    for (let shift = (31 - Math.clz32(group | 1)) & ~3; shift >= 0; shift -= 4)
      bytes[at++] = digits.charCodeAt((group >> shift) & 15);
  }
  output.length = at;
}

export function compareIPv6(a: Groups, b: Groups): number {
  for (let i = 0; i <= LAST_GROUP; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** The address that lies `2^bits` above or below. */
export function stepped(address: Groups, bits: number, sign: 1 | -1): Groups {
  const result = address.slice();
  for (let i = LAST_GROUP - (bits >> 4), carry = sign << (bits & 15); i >= 0 && carry !== 0; i--) {
    carry += result[i];
    result[i] = carry & 0xffff;
    carry >>= 16;
  }
  return result;
}

/** The host bits of the largest block that begins at `start` and stays below `limit`. */
export function hostBitsWithin(start: Groups, limit: Groups): number {
  let fitting = 0;
  let aligned = 128;
  for (let i = LAST_GROUP, borrow = 0; i >= 0; i--) {
    const room = limit[i] - start[i] + borrow;
    const below = 16 * (LAST_GROUP - i);
    borrow = room >> 16;
    if (room & 0xffff) fitting = below + 31 - Math.clz32(room & 0xffff);
    if (aligned === 128 && start[i] !== 0) aligned = below + 31 - Math.clz32(start[i] & -start[i]);
  }
  return Math.min(fitting, aligned);
}
