import { DOT } from '../../ascii';
import { putSmall, type Output } from '../output';

const MAX_IPV4 = 15;
const GROUPS = 8;

/** Undefined for an octet past 255. Leading zeros are padding, as block lists write them, and not octal. */
export function parseIPv4(text: string): number | undefined {
  const octets = text.split('.').map(Number);
  if (octets.length !== 4 || !octets.every((octet) => octet <= 255)) return undefined;
  return octets.reduce((address, octet) => address * 256 + octet);
}

export function printIPv4(address: number): string {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 0xff).join('.');
}

export function writeIPv4(address: number, output: Output): void {
  const bytes = output.reserve(MAX_IPV4);
  let at = output.length;
  for (let shift = 24; shift > 0; shift -= 8) {
    at = putSmall((address >>> shift) & 0xff, bytes, at);
    bytes[at++] = DOT;
  }
  output.length = putSmall(address & 0xff, bytes, at);
}

export function parseIPv6(text: string): bigint | undefined {
  const [head, tail, third] = text.split('::');
  const before = groupsOf(head, tail === undefined);
  const after = groupsOf(tail ?? '', true);
  const omitted = GROUPS - before.length - after.length;
  if (third !== undefined || (tail === undefined ? omitted !== 0 : omitted < 1)) return undefined;
  const groupAt = (i: number): number => before[i] ?? after[i - before.length - omitted] ?? 0;
  let address = 0n;
  for (let i = 0; i < GROUPS; i += 2) {
    const word = groupAt(i) * 0x10000 + groupAt(i + 1);
    if (Number.isNaN(word)) return undefined;
    address = (address << 32n) | BigInt(word);
  }
  return address;
}

/** NaN stands for what is no group. An IPv4 address is two, at the end of the whole address only. */
function groupsOf(text: string, isEnd: boolean): number[] {
  if (text === '') return [];
  const parts = text.split(':');
  const groups = parts.map((part) => (part.length <= 4 ? Number(`0x${part}`) : NaN));
  const embedded = isEnd && text.includes('.') ? parseIPv4(parts[parts.length - 1]) : undefined;
  if (embedded !== undefined) groups.splice(-1, 1, embedded >>> 16, embedded & 0xffff);
  return groups;
}

/** The canonical form of RFC 5952: lower case, with the first longest run of two or more zeros left out. */
export function printIPv6(address: bigint): string {
  const groups: number[] = [];
  for (let shift = 96n; shift >= 0n; shift -= 32n) {
    const word = Number(BigInt.asUintN(32, address >> shift));
    groups.push(word >>> 16, word & 0xffff);
  }
  let [from, length] = [GROUPS, 1];
  for (let i = 0, run = 0; i < GROUPS; i++) {
    run = groups[i] === 0 ? run + 1 : 0;
    if (run > length) [from, length] = [i + 1 - run, run];
  }
  const joined = (start: number, end: number): string => {
    let text = '';
    for (let i = start; i < end; i++) text += (i > start ? ':' : '') + groups[i].toString(16);
    return text;
  };
  return from === GROUPS ? joined(0, GROUPS) : `${joined(0, from)}::${joined(from + length, GROUPS)}`;
}
