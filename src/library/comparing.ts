import { RiffleError } from '../core/errors';
import type { Direction } from '../core/options/options';

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<A, B = A> = (a: A, b: B) => number;

export interface CompareOptions<A, B = A> {
  /**
   * By default numbers, bigints, booleans and dates go by value, and strings by UTF-16 code unit, like `<`.
   * Then `undefined`, `null`, `NaN` and invalid dates go last in both directions.
   */
  compare?: Comparator<A, B>;
  /** Default `asc`. */
  order?: Direction;
}

/** Joins comparators into one: each decides only the ties of those before it. */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  if (!comparators.every((compare) => typeof compare === 'function')) {
    throw new RiffleError('option', 'Every argument of chain must be a function.');
  }
  return (a, b) => {
    for (const compare of comparators) {
      const sign = compare(a, b);
      if (sign) return sign;
    }
    return 0;
  };
}

/** @internal The comparison that the options ask for, with its direction applied. */
export function comparatorOf<A, B>({ compare, order }: CompareOptions<A, B>): Comparator<A, B> {
  const direction = order === 'desc' ? -1 : 1;
  if (compare) return (a, b) => direction * compare(a, b) || 0;
  return (a, b) => comparePlain(plainValue(a), plainValue(b), direction);
}

/** @internal What the default comparison sees of an item: undefined if it is missing. */
export type Plain = number | bigint | string | undefined;

/** @internal */
export function plainValue(item: unknown): Plain {
  if (typeof item === 'string' || typeof item === 'bigint') return item;
  if (typeof item === 'number') return Number.isNaN(item) ? undefined : item;
  if (typeof item === 'boolean' || item instanceof Date) return plainValue(Number(item));
  if (item === undefined || item === null) return undefined;
  throw incomparable('Only numbers, strings, booleans and dates have an order of their own.');
}

function comparePlain(a: Plain, b: Plain, direction: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  if ((typeof a === 'string') !== (typeof b === 'string')) {
    throw incomparable('Strings and numbers have no order among each other.');
  }
  return a < b ? -direction : a > b ? direction : 0;
}

function incomparable(reason: string): RiffleError {
  return new RiffleError('option', reason, { remedy: { option: 'compare', advice: 'Give a %s function.' } });
}
