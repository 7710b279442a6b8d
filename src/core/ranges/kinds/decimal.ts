import type { KeyWriter } from '../../key-writer';
import { compareWholes, encodeWhole, floorDivide, whole } from '../big-integer';
import type { Dialect, Domain } from './domain';
import { integer, isNegative, SIGN } from './integer';

const DECIMAL_PARTS = /^[-+−]?(\d*)(?:[.,](\d+))?(?:e(.+))?$/i;

/** Exactly `units / 10^scale`. No operation makes a new decimal, so each is printed as it was written. */
interface Decimal {
  readonly units: bigint;
  readonly scale: number;
  readonly text: string;
  /** As a cut, it lies just above the value. */
  readonly after: boolean;
}

export const decimal: Dialect = {
  kind: 'decimal',
  noun: 'decimals',
  bounds: 'closed',
  separator: '-',
  pattern: String.raw`${SIGN}(?:\d+(?:\.\d+)?|(?<!\.)\.\d+)(?:e[-+]?\d{1,3})?`,
  plainNumbers: true,
  domain: () => domain('.'),
};

export const commaDecimal: Dialect = {
  ...decimal,
  noun: 'decimals with a comma',
  pattern: String.raw`${SIGN}\d+(?:,\d+)?`,
  commaFreePattern: integer.pattern,
  domain: () => domain(','),
};

function domain(mark: string): Domain<Decimal> {
  return {
    compare: (a, b) => compareWholes(difference(a, b).units, 0) || Number(a.after) - Number(b.after),
    after: ({ units, scale, text }) => ({ units, scale, text, after: true }),
    before: (cut) => cut,
    within: (from, to, gap) => difference(difference(to, from), parse(String(gap))).units <= 0,
    isAfter: (cut) => cut.after,
    parse,
    print: (value) => value.text,
    encode,
    distance: (from, to) => approximate(difference(to, from)),
    roundValues: (origin, from, to, most) =>
      roundNumbers(approximate(origin) + from, approximate(origin) + to, most).map((value) =>
        parse(String(value).replace('.', mark)),
      ),
  };
}

type Exact = Pick<Decimal, 'units' | 'scale'>;

function parse(text: string): Decimal {
  const [, digits, fraction = '', exponent = 0] = DECIMAL_PARTS.exec(text) ?? [];
  const scale = fraction.length - Number(exponent);
  const magnitude = BigInt(digits + fraction + '0'.repeat(Math.max(0, -scale)));
  return { units: isNegative(text) ? -magnitude : magnitude, scale: Math.max(0, scale), text, after: false };
}

function difference(a: Exact, b: Exact): Exact {
  if (a.scale === b.scale) return { units: a.units - b.units, scale: a.scale };
  const scale = Math.max(a.scale, b.scale);
  return {
    units: a.units * 10n ** BigInt(scale - a.scale) - b.units * 10n ** BigInt(scale - b.scale),
    scale,
  };
}

function approximate({ units, scale }: Exact): number {
  return Number(`${units}e-${scale}`);
}

/** The floor, the digits of what is left above it, and a last byte below any digit that tells the side. */
function encode({ units, scale, after }: Decimal, key: KeyWriter): void {
  const one = 10n ** BigInt(scale);
  const floor = floorDivide(units, one);
  encodeWhole(whole(floor), key);
  const fraction = String(units - floor * one).padStart(scale, '0');
  let length = fraction.length;
  while (fraction[length - 1] === '0') length--;
  for (let i = 0; i < length; i++) key.push(fraction.charCodeAt(i));
  key.push(Number(after));
}

function roundNumbers(low: number, high: number, most: number): number[] {
  const least = (high - low) / Math.max(1, most - 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: most }, (_, i) => Number(((first + i) * step).toPrecision(14))).filter(
    (value) => value <= high,
  );
}
