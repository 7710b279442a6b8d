import { RiffleError } from '../core/errors';
import type { Axis } from '../core/ranges/sweeps/sweep';
import { comparatorOf, type Comparator } from './comparing';

/** How the values at the ends of ranges follow one another. */
export interface ValueOptions<Value> {
  /** By default numbers, bigints and dates go by value, and strings by UTF-16 code unit. */
  compare?: Comparator<Value>;
  /** The value after this one. Closed ranges, and `expand`, need it for any values but integers. */
  next?: (value: Value) => Value;
  /** The value before this one. Closed ranges need it for any values but integers. */
  previous?: (value: Value) => Value;
}

/** @internal */
export function axisOf<Value>({ compare: given, next, previous }: ValueOptions<Value>): Axis<Value> {
  const compare = comparatorOf<Value, Value>({ compare: given });
  return {
    compare,
    after: next ?? ((value) => stepped(value, 1)),
    before: previous ?? ((value) => stepped(value, -1)),
    within(from, to, gap) {
      if (!next) return distance(from, to) <= gap;
      for (let left = gap; left >= 1 && compare(from, to) < 0; left--) from = next(from);
      return compare(from, to) >= 0;
    },
  };
}

function stepped<Value>(value: Value, step: 1 | -1): Value {
  if (typeof value === 'bigint') return (value + BigInt(step)) as Value;
  // The cut after the greatest safe integer is still exact, and so is the way back from it.
  if (typeof value === 'number' && Number.isSafeInteger(step > 0 ? value : value - 1))
    return (value + step) as Value;
  throw new RiffleError('option', 'Only safe integers and bigints have neighbours of their own.', {
    remedy: { option: 'bounds', advice: 'Give next and previous functions, or set %s to half-open.' },
  });
}

function distance(from: unknown, to: unknown): number | bigint {
  if (typeof from === 'bigint' && typeof to === 'bigint') return to - from;
  if (typeof to === 'number' || typeof to === 'bigint' || to instanceof Date)
    return Number(to) - Number(from);
  throw new RiffleError('option', 'A gap can be measured only between numbers or dates.', {
    remedy: { option: 'next', advice: 'Give a %s function.' },
  });
}
