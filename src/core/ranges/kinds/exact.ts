// Decimal numbers without rounding: the ends of decimal ranges, and the values that are added up.
import { DASH, isDigit, LOWER_CASE, ZERO } from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import { compareWholes, minus, plus, shifted, unshifted, type Whole } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import type { Output } from '../output';
import { readGroups } from './integer';

const LETTER_E = 0x65;
const UNGROUPED: readonly Uint8Array[] = [];

/** Exactly `units / 10^scale`. */
export interface Exact {
  readonly units: Whole;
  readonly scale: number;
  /** Only where units and scale do not give it, as for `1e3`, `+.5` or `007`. */
  readonly spelling: string | undefined;
  /** As the end of a range, it stands for the cut just above the value. */
  readonly isAfter: boolean;
}

export function exact(units: Whole, scale: number, spelling?: string, isAfter = false): Exact {
  return { units, scale, spelling, isAfter };
}

/** `mark` is the decimal mark, and `groupMarks` may divide the thousands. */
export function readExact(cursor: Cursor, mark: number, groupMarks = UNGROUPED): Exact | undefined {
  const { at: from, bytes } = cursor;
  const isNegative = cursor.sign();
  const digitsAt = cursor.at;
  let units = readGroups(cursor, groupMarks);
  const isPadded = bytes[digitsAt] === ZERO && cursor.at > digitsAt + 1;
  const isOdd = units === NONE || isPadded || digitsAt > from + (bytes[from] === DASH ? 1 : 0);
  let scale = 0;
  if (isDigit(cursor.peek(1)) && cursor.take(mark)) {
    const fractionAt = cursor.at;
    const fraction = cursor.whole();
    scale = cursor.at - fractionAt;
    units = units === NONE ? fraction : plus(shifted(units, scale), fraction);
  }
  if (units === NONE) return undefined;
  const exponentAt = cursor.at;
  scale -= readExponent(cursor);
  units = shifted(units, Math.max(0, -scale));
  const isPlain = !isOdd && cursor.at === exponentAt && !(isNegative && units === 0);
  return exact(
    isNegative && units !== 0 ? -units : units,
    Math.max(0, scale),
    isPlain ? undefined : decodeUtf8(bytes, from, cursor.at),
  );
}

function readExponent(cursor: Cursor): number {
  const from = cursor.at;
  if ((cursor.peek() | LOWER_CASE) !== LETTER_E) return 0;
  cursor.at++;
  const isNegative = cursor.sign();
  const exponent = cursor.digits(1, 3);
  if (exponent !== NONE) return isNegative ? -exponent : exponent;
  cursor.at = from;
  return 0;
}

export function writeExact({ units, scale, spelling }: Exact, mark: number, output: Output): void {
  if (spelling !== undefined) return output.text(spelling);
  if (units < 0) output.push(DASH);
  const magnitude = units < 0 ? -units : units;
  const integer = unshifted(magnitude, scale);
  output.digits(integer);
  if (scale === 0) return;
  output.push(mark);
  output.digits(minus(magnitude, shifted(integer, scale)), scale);
}

/** It has as many decimals as the one with more. */
export function sum(a: Exact, b: Exact): Exact {
  const scale = Math.max(a.scale, b.scale);
  return exact(plus(shifted(a.units, scale - a.scale), shifted(b.units, scale - b.scale)), scale);
}

export function compareExact(a: Exact, b: Exact): number {
  const scale = Math.max(a.scale, b.scale);
  return compareWholes(shifted(a.units, scale - a.scale), shifted(b.units, scale - b.scale));
}
