import type { Output } from '../output';

const DOT = 0x2e;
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
  for (let shift = 24; shift > 0; shift -= 8) {
    output.digits((address >>> shift) & 0xff);
    output.push(DOT);
  }
  output.digits(address & 0xff);
}

export function parseIPv6(text: string): bigint | undefined {
  const hexOnly = text.replace(/(?<=:)\d+(?:\.\d+){3}$/, (dotted) => {
    const address = parseIPv4(dotted);
    return address === undefined
      ? dotted
      : `${(address >>> 16).toString(16)}:${(address & 0xffff).toString(16)}`;
  });
  const [head, tail, third] = hexOnly.split('::').map((half) => (half ? half.split(':') : []));
  const omitted = GROUPS - head.length - (tail?.length ?? 0);
  if (third || (tail ? omitted < 1 : omitted !== 0)) return undefined;
  const groups = [...head, ...Array<string>(omitted).fill('0'), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** The canonical form of RFC 5952: lower case, with the first longest run of two or more zeros left out. */
export function printIPv6(address: bigint): string {
  const digits = address.toString(16).padStart(4 * GROUPS, '0');
  const groups = Array.from({ length: GROUPS }, (_, i) =>
    digits.slice(4 * i, 4 * i + 4).replace(/^0{1,3}/, ''),
  );
  let longest = { from: 0, length: 1 };
  for (let i = 0, run = 0; i < GROUPS; i++) {
    run = groups[i] === '0' ? run + 1 : 0;
    if (run > longest.length) longest = { from: i + 1 - run, length: run };
  }
  if (longest.length === 1) return groups.join(':');
  return `${groups.slice(0, longest.from).join(':')}::${groups.slice(longest.from + longest.length).join(':')}`;
}
