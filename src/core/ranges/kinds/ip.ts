import { SLASH } from '../../ascii';
import { RiffleError } from '../../errors';
import type { KeyReader } from '../../key-reader';
import type { KeyWriter } from '../../key-writer';
import { decodeWhole, encodeWhole, type Whole } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import { putSmall, type Output } from '../output';
import type { Dialect, Domain } from './domain';
import { binaryStep, multiplesOf } from './integer-domain';
import { IPV4_END, largestIPv4Block, readIPv4, readIPv4Block, writeIPv4 } from './ipv4';
import {
  compareIPv6,
  hostBitsWithin,
  LAST_GROUP,
  readIPv6,
  readIPv6Block,
  stepped,
  writeIPv6,
  zeros,
  type Groups,
} from './ipv6';

type Address = number | Groups;

/** With the carry added, the first byte of an IPv6 key. It is above that of any number. */
const IPV6_KEY = 0x90;

const OCTET = String.raw`\d{1,3}`;
const IPV4 = String.raw`${OCTET}(?:\.${OCTET}){3}`;
/** Loose, so that a faulty address is named as one; but a time such as 09:00:00 does not match. */
const IPV6 = String.raw`(?=[\da-f:]{0,39}::|(?:[\da-f]{1,4}:){6})[\da-f:]{2,45}(?:(?:\.${OCTET}){3})?`;
/** After a blank, 255.x.x.x is a netmask, unless it may well end a range from 0.0.0.0 or the reserved top. */
const NETMASK = String.raw`(?:/|(?<!(?<![\d.])(?:0{1,3}|22[4-9]|2[3-5]\d)(?:\.${OCTET}){3})[ \t]+(?=255\.))${IPV4}`;

export const ip: Dialect = {
  kind: 'ip',
  noun: 'addresses',
  bounds: 'closed',
  separator: '-',
  pattern: `(?:${IPV4}|${IPV6})`,
  blockPattern: `(?:${[
    `${IPV4}${NETMASK}`,
    String.raw`(?:${IPV4}|${IPV6})/\d{1,3}`,
    `${IPV4}-${OCTET}`,
    String.raw`${OCTET}\.(?:${OCTET}\.(?:${OCTET}|\*)|\*\.\*)\.\*`,
  ].join('|')})`,
  domain(samples): Domain<Address> {
    const isUpperCase = /^[^a-f]*[A-F]/.test(samples.find((text) => /[a-f]/i.test(text)) ?? '');
    const digits = isUpperCase ? '0123456789ABCDEF' : '0123456789abcdef';
    const write = (address: Address, output: Output): void =>
      typeof address === 'number' ? writeIPv4(address, output) : writeIPv6(address, digits, output);
    return {
      compare,
      after: (address) => (typeof address === 'number' ? address + 1 : stepped(address, 0, 1)),
      before: (cut) => (typeof cut === 'number' ? cut - 1 : stepped(cut, 0, -1)),
      within: (from, to, gap) => distance(from, to) <= gap,
      count: distance,
      read,
      write,
      encode,
      decode,
      // A family has a first and a last address, so an open range ends there.
      openEnd: (side, other = 0) =>
        typeof other === 'number' ? (side < 0 ? 0 : IPV4_END) : side < 0 ? zeros() : stepped(zeros(), 128, 1),
      isOpen: () => false,
      family: (address) => (typeof address === 'number' ? 'IPv4' : 'IPv6'),
      distance,
      roundValues,
      blocks: {
        read(cursor, range) {
          const from = cursor.at;
          if (readIPv4Block(cursor, range)) return true;
          cursor.at = from;
          return readIPv6Block(cursor, range);
        },
        largest: (start, limit) =>
          typeof start === 'number'
            ? largestIPv4Block(start, limit as number)
            : stepped(start, hostBitsWithin(start, limit as Groups), 1),
        write(start, end, output) {
          write(start, output);
          const length =
            typeof start === 'number'
              ? Math.clz32((end as number) - start - 1)
              : 128 - hostBitsWithin(start, end as Groups);
          const bytes = output.reserve('/128'.length);
          bytes[output.length] = SLASH;
          output.length = putSmall(length, bytes, output.length + 1);
        },
      },
    };
  },
};

function compare(a: Address, b: Address): number {
  if (typeof a === 'number') return typeof b === 'number' ? (a < b ? -1 : a > b ? 1 : 0) : -1;
  return typeof b === 'number' ? 1 : compareIPv6(a, b);
}

function read(cursor: Cursor, start?: Address): Address | undefined {
  const number = readIPv4(cursor);
  const address = number === NONE ? readIPv6(cursor) : number;
  if (start === undefined || address === undefined || typeof start === typeof address) return address;
  throw new RiffleError(
    'input',
    'A range cannot have an IPv4 address at one end and an IPv6 address at the other.',
  );
}

function encode(cut: Address, key: KeyWriter): void {
  if (typeof cut === 'number') return encodeWhole(cut, key);
  const bytes = key.reserve(1 + 2 * LAST_GROUP);
  let at = key.length;
  bytes[at++] = IPV6_KEY + cut[0];
  for (let i = 1; i <= LAST_GROUP; i++) {
    bytes[at++] = cut[i] >> 8;
    bytes[at++] = cut[i];
  }
  key.length = at;
}

function decode(key: KeyReader): Address {
  const tag = key.byte();
  if (tag < IPV6_KEY) {
    key.at--;
    return decodeWhole(key) as number;
  }
  const groups = zeros();
  groups[0] = tag - IPV6_KEY;
  for (let i = 1; i <= LAST_GROUP; i++) groups[i] = key.uint16();
  return groups;
}

function valueOf(address: Address): Whole {
  return typeof address === 'number'
    ? address
    : address.reduce((value, group) => (value << 16n) | BigInt(group), 0n);
}

function distance(from: Address, to: Address): number {
  if (typeof from === 'number' && typeof to === 'number') return to - from;
  return Number(BigInt(valueOf(to)) - BigInt(valueOf(from)));
}

function roundValues(origin: Address, from: number, to: number, most: number): Address[] {
  const values = multiplesOf(binaryStep)(valueOf(origin), from, to, most).filter((value) => value >= 0);
  if (typeof origin === 'number') return values.filter((value) => value < IPV4_END).map(Number);
  return values
    .map((value) => zeros().map((_, i) => Number((BigInt(value) >> BigInt(16 * (LAST_GROUP - i))) & 0xffffn)))
    .filter(([carry]) => carry === 0);
}
