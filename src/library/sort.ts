import { USE_AUTO } from '../core/algorithms/algorithm';
import { sortedIndexes } from '../core/algorithms/run';
import type { Sortable } from '../core/algorithms/sortable';
import { ALGORITHMS, type AlgorithmName } from '../core/algorithms/table';
import { RiffleError } from '../core/errors';
import { SORT_RULES, DEFAULTS } from '../core/options/options';
import { validate } from '../core/options/validate';
import { comparatorOf, plainValue, type CompareOptions } from './comparing';
import { byteKeysOf, integersOf } from './plain-keys';
import { checkArgument, checkArray, COMPARE_RULES, spanRules } from './rules';

export interface ArraySortOptions<T> extends CompareOptions<T> {
  /** Default `auto`. `radix` and `counting` read the items themselves, so they take no `compare`. */
  algorithm?: AlgorithmName;
  /** Ties keep their input order, with every algorithm and in both directions. Default `true`. */
  stable?: boolean;
  /** Only the items from `start` up to, but not including, `end` move. Default: all. */
  start?: number;
  end?: number;
}

/** Returns the items in order, as a new array. Ties keep their input order unless `stable` is false. */
export function sort<T>(items: ArrayLike<T>, options?: ArraySortOptions<T>): T[] {
  return sortIndices(items, options).map((index) => items[index]);
}

/** The permutation that `sort` applies: for each position of the result, the index of its item. */
export function sortIndices<T>(items: ArrayLike<T>, options: ArraySortOptions<T> = {}): number[] {
  checkArray('items', items);
  const valid = validate<ArraySortOptions<T>>(options, {
    ...COMPARE_RULES,
    algorithm: SORT_RULES.algorithm,
    stable: SORT_RULES.stable,
    ...spanRules(items.length, options?.start),
  });
  const { algorithm = DEFAULTS.algorithm, stable = DEFAULTS.stable, start = 0, end = items.length } = valid;
  const moving = Array.from(items).slice(start, end);
  const order = sortedIndexes(sortableOf(moving, algorithm, valid), { algorithm, stable });
  return Array.from(items, (_, i) => (i >= start && i < end ? start + order[i - start] : i));
}

/** Returns a new array with `items[indices[i]]` at each position `i`. Every index must appear just once. */
export function reorder<T>(items: ArrayLike<T>, indices: ArrayLike<number>): T[] {
  checkArray('items', items);
  checkArray('indices', indices);
  const { length } = items;
  checkArgument(
    'indices',
    indices.length === length,
    `as many as the items: ${length}, not ${indices.length}`,
  );
  const unused = new Uint8Array(length).fill(1);
  return Array.from(indices, (index) => {
    checkArgument(
      'indices',
      Number.isInteger(index) && unused[index]-- === 1,
      'those of the items, each once',
    );
    return items[index];
  });
}

function sortableOf<T>(items: readonly T[], algorithm: AlgorithmName, options: CompareOptions<T>): Sortable {
  const compare = comparatorOf(options);
  const input: Sortable = { length: items.length, compare: (a, b) => compare(items[a], items[b]) };
  const { needs } = ALGORITHMS[algorithm];
  if (!needs) return input;
  if (options.compare) {
    throw new RiffleError('option', `The ${algorithm} algorithm cannot follow a compare function.`, USE_AUTO);
  }
  const keysOf = { byteKeys: byteKeysOf, integers: integersOf }[needs];
  return { ...input, [needs]: keysOf(items.map(plainValue), options.order === 'desc') };
}
