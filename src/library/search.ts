import { partitionPoint } from '../core/algorithms/search';
import { validate } from '../core/options/validate';
import { comparatorOf, type CompareOptions } from './comparing';
import { checkArray, COMPARE_RULES, spanRules } from './rules';

/** `compare` is given an item and then the value to find, which may be of another type, such as a key. */
export interface SearchOptions<T, V = T> extends CompareOptions<T, V> {
  /** Only the items from `start` up to, but not including, `end` are searched. Default: all. */
  start?: number;
  end?: number;
}

/** The index of the first sorted item that does not come before `value`: its first match, or its place. */
export function lowerBound<T, V = T>(items: ArrayLike<T>, value: V, options?: SearchOptions<T, V>): number {
  return bound(items, value, (sign) => sign < 0, options);
}

/** The index of the first sorted item that comes after `value`: just past its last match. */
export function upperBound<T, V = T>(items: ArrayLike<T>, value: V, options?: SearchOptions<T, V>): number {
  return bound(items, value, (sign) => sign <= 0, options);
}

function bound<T, V>(
  items: ArrayLike<T>,
  value: V,
  passesOver: (sign: number) => boolean,
  options: SearchOptions<T, V> = {},
): number {
  checkArray('items', items);
  const rules = { ...COMPARE_RULES, ...spanRules(items.length, options?.start) };
  const { start = 0, end = items.length, ...ordering } = validate<SearchOptions<T, V>>(options, rules);
  const compare = comparatorOf(ordering);
  return partitionPoint(start, end, (index) => passesOver(compare(items[index], value)));
}
