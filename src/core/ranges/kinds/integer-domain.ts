import {
  compareWholes,
  decodeWhole,
  encodeWhole,
  floorDivide,
  isInfinite,
  minus,
  plus,
  whole,
  type Whole,
} from '../big-integer';
import type { Domain } from './domain';

/** What every kind whose values are integers underneath has in common. Each adds `read` and `write`. */
export const WHOLES: Omit<Domain<Whole>, 'read' | 'write'> = {
  compare: compareWholes,
  after: (value) => plus(value, 1),
  before: (cut) => minus(cut, 1),
  within: (from, to, gap) => minus(to, from) <= gap,
  count: distance,
  encode: encodeWhole,
  decode: decodeWhole,
  openEnd: (side) => side * Infinity,
  isOpen: isInfinite,
  distance,
  roundValues: multiplesOf(decimalStep),
};

function distance(from: Whole, to: Whole): number {
  return Number(minus(to, from));
}

/** The least of 1, 2, 5, 10, 20 and so on that is no less than `least`. */
export function decimalStep(least: number): bigint {
  for (let power = 1n; ; power *= 10n) {
    const step = [power, 2n * power, 5n * power].find((candidate) => candidate >= least);
    if (step) return step;
  }
}

export function binaryStep(least: number): bigint {
  let step = 1n;
  while (step < least) step *= 2n;
  return step;
}

/** Round values as the multiples of a step, which `stepFor` picks to be no less than it is given. */
export function multiplesOf(stepFor: (least: number) => bigint): Domain<Whole>['roundValues'] {
  return (origin, from, to, most) => {
    const step = stepFor((to - from) / Math.max(1, most - 1));
    const first = BigInt(origin) + BigInt(Math.ceil(from));
    const last = BigInt(origin) + BigInt(Math.floor(to));
    const values: Whole[] = [];
    for (let value = -floorDivide(-first, step) * step; value <= last; value += step)
      values.push(whole(value));
    return values;
  };
}

/** The width that runs of digits are padded to with zeros, or 0 if they are not. */
export function paddedWidth(digitRuns: readonly string[]): number {
  const padded = digitRuns.find((digits) => digits.length > 1 && digits.startsWith('0'));
  const shortest = Math.min(...digitRuns.map((digits) => digits.length));
  return padded && shortest > 1 ? Math.min(padded.length, shortest) : 0;
}
