import { SLASH } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { minus, plus, type Whole } from '../big-integer';
import type { Output } from '../output';
import { parseIPv4, parseIPv6, printIPv4, printIPv6, writeIPv4 } from './addresses';
import type { Blocks, Dialect, Domain } from './domain';
import { binaryStep, multiplesOf, noValue, WHOLES } from './integer-domain';

/** An IPv4 address is a number. An IPv6 address is a bigint above this, which keeps the families apart. */
const IPV6_BASE = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

const OCTET = String.raw`\d{1,3}`;
const IPV4 = String.raw`${OCTET}(?:\.${OCTET}){3}`;
/** Loose, so that a faulty address is named as one; but a time such as 09:00:00 does not match. */
const IPV6 = String.raw`(?=[\da-f:]{0,39}::|(?:[\da-f]{1,4}:){6})[\da-f:]{2,45}(?:(?:\.${OCTET}){3})?`;
/** After a blank, 255.x.x.x is a netmask, unless it may well end a range from 0.0.0.0 or the reserved top. */
const NETMASK = String.raw`(?:/|(?<!(?<![\d.])(?:0|22[4-9]|2[3-5]\d)(?:\.${OCTET}){3})[ \t]+(?=255\.))${IPV4}`;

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
  domain(samples): Domain<Whole> {
    const upperCase = /^[^a-f]*[A-F]/.test(samples.find((text) => /[a-f]/i.test(text)) ?? '');
    const print = (address: Whole): string => {
      if (typeof address === 'number') return printIPv4(address);
      const text = printIPv6(address - IPV6_BASE);
      return upperCase ? text.toUpperCase() : text;
    };
    const write = (address: Whole, output: Output): void =>
      typeof address === 'number' ? writeIPv4(address, output) : output.text(print(address));
    return {
      ...WHOLES,
      parse,
      print,
      write,
      family: (address) => (typeof address === 'number' ? 'IPv4' : 'IPv6'),
      roundValues: (origin, from, to, most) =>
        multiplesOf(binaryStep)(origin, from, to, most).filter((address) => isOfFamily(address, origin)),
      blocks: {
        parse: parseBlock,
        largest,
        write(start, end, output) {
          write(start, output);
          output.push(SLASH);
          output.digits(prefixLength(start, end));
        },
      },
    };
  },
};

function isOfFamily(value: Whole, member: Whole): boolean {
  return typeof member === 'number'
    ? value >= 0 && value < 2 ** 32
    : value >= IPV6_BASE && value < 2n * IPV6_BASE;
}

function parse(text: string, start?: Whole): Whole {
  const address = text.includes(':') ? parseIPv6(text) : parseIPv4(text);
  if (address === undefined) throw noValue(text, 'IP address');
  if (start !== undefined && typeof start !== typeof address) {
    throw new RiffleError('input', `A range cannot end at ${quote(text)}: IPv4 and IPv6 never join.`);
  }
  return typeof address === 'number' ? address : IPV6_BASE + address;
}

function parseBlock(text: string): ReturnType<Blocks<Whole>['parse']> {
  if (/[*-]/.test(text)) {
    const start = parse(text.replaceAll('*', '0').replace(/-.*/, ''));
    const last = parse(text.replaceAll('*', '255').replace(/\d+-/, ''));
    return { start, end: last < start ? last : plus(last, 1), masked: false };
  }
  const [network, mask] = text.split(/[/\s]+/);
  const address = parse(network);
  const length = mask.includes('.') ? netmaskLength(mask) : Number(mask);
  const hostBits = (typeof address === 'number' ? 32 : 128) - length;
  if (hostBits < 0) throw noValue(text, 'block: its prefix is longer than the address');
  const size = typeof address === 'number' ? 2 ** hostBits : 1n << BigInt(hostBits);
  const host = typeof address === 'number' ? address % Number(size) : address % BigInt(size);
  const start = minus(address, host);
  return { start, end: plus(start, size), masked: host > 0 };
}

function netmaskLength(mask: string): number {
  const bits = parse(mask).toString(2).padStart(32, '0');
  if (bits.includes('01')) throw noValue(mask, 'netmask');
  return bits.lastIndexOf('1') + 1;
}

function largest(start: Whole, limit: Whole): Whole {
  if (typeof start === 'number') {
    const room = Number(limit) - start;
    if (room === 2 ** 32) return limit;
    const fitting = (0x8000_0000 >>> Math.clz32(room)) >>> 0;
    return start + (start === 0 ? fitting : Math.min(fitting, (start & -start) >>> 0));
  }
  const fitting = 1n << BigInt(bitLength(BigInt(limit) - start) - 1);
  const aligned = start & -start;
  return start + (aligned < fitting ? aligned : fitting);
}

function prefixLength(start: Whole, end: Whole): number {
  return typeof start === 'number'
    ? Math.clz32(Number(end) - start - 1)
    : 129 - bitLength(BigInt(end) - start);
}

function bitLength(value: bigint): number {
  let length = 0;
  for (; value > 0xffff_ffffn; value >>= 32n) length += 32;
  return length + 32 - Math.clz32(Number(value));
}
