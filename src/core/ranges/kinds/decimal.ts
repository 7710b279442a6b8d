import { COMMA, DOT, ZERO } from '../../ascii';
import type { KeyReader } from '../../key-reader';
import type { KeyWriter } from '../../key-writer';
import {
  decodeWhole,
  encodeWhole,
  isInfinite,
  minus,
  plus,
  shifted,
  unshifted,
  type Whole,
} from '../big-integer';
import { Cursor } from '../cursor';
import { appendDigits } from '../output';
import type { Dialect, Domain } from './domain';
import { compareExact, exact, readExact, sum, writeExact, type Exact } from './exact';
import { integer, SIGN } from './integer';

export const decimal: Dialect = {
  kind: 'decimal',
  noun: 'decimals',
  bounds: 'closed',
  separator: '-',
  pattern: String.raw`${SIGN}(?:\d+(?:\.\d+)?|(?<!\.)\.\d+)(?:e[-+]?\d{1,3})?`,
  plainNumbers: true,
  domain: () => domain(DOT),
};

export const commaDecimal: Dialect = {
  ...decimal,
  noun: 'decimals with a comma',
  pattern: String.raw`${SIGN}\d+(?:,\d+)?`,
  commaFreePattern: integer.pattern,
  domain: () => domain(COMMA),
};

/** No operation makes a new decimal, so each is written as it was read. */
function domain(mark: number): Domain<Exact> {
  const fromNumber = (value: number): Exact => readExact(Cursor.over(String(value)), DOT) as Exact;
  return {
    compare: (a, b) => compareExact(a, b) || Number(a.isAfter) - Number(b.isAfter),
    after: ({ units, scale, spelling }) => exact(units, scale, spelling, true),
    before: (cut) => cut,
    within: (from, to, gap) => compareExact(difference(to, from), fromNumber(gap)) <= 0,
    isAfter: (cut) => cut.isAfter,
    read: (cursor) => readExact(cursor, mark),
    write: (value, output) => writeExact(value, mark, output),
    encode,
    decode,
    keepsSpelling: true,
    openEnd: (side) => exact(side * Infinity, 0),
    isOpen: (cut) => isInfinite(cut.units),
    distance: (from, to) => approximate(difference(to, from)),
    roundValues: (origin, from, to, most) =>
      roundNumbers(approximate(origin) + from, approximate(origin) + to, most).map(fromNumber),
  };
}

function difference(a: Exact, b: Exact): Exact {
  return sum(a, exact(-b.units, b.scale));
}

function approximate({ units, scale }: Exact): number {
  return isInfinite(units) ? Number(units) : Number(`${units}e-${scale}`);
}

/** The floor, the digits of what is left above it, and a last byte below any digit that tells the side. */
function encode({ units, scale, isAfter }: Exact, key: KeyWriter): void {
  const floor = unshifted(units, scale);
  encodeWhole(floor, key);
  const fractionAt = key.length;
  if (scale > 0) appendDigits(minus(units, shifted(floor, scale)), scale, key);
  while (key.length > fractionAt && key.bytes[key.length - 1] === ZERO) key.length--;
  key.push(Number(isAfter));
}

function decode(key: KeyReader): Exact {
  let units: Whole = decodeWhole(key);
  for (let scale = 0; ; scale++) {
    const byte = key.byte();
    if (byte < ZERO) return exact(units, scale, undefined, byte === 1);
    units = plus(shifted(units, 1), byte - ZERO);
  }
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
