import { mergeSorted, type PeekableIterator } from '../core/merge/merge';
import { MERGE_RULES, DEFAULTS, type MergeMode } from '../core/options/options';
import { validate } from '../core/options/validate';
import { comparatorOf, type CompareOptions } from './comparing';
import { checkArgument, COMPARE_RULES } from './rules';

export interface IterableMergeOptions<T> extends CompareOptions<T> {
  /** Which items of each key are kept. Default `all`. */
  mode?: MergeMode;
  /** Keep only the first item of each key that the mode leaves. */
  unique?: boolean;
}

/**
 * Merges sorted sources lazily, holding one item of each, so they may be endless. Ties go to the earlier
 * source. Throws on reaching an item that is out of order. Closes its sources if it fails or is left early.
 */
export function merge<T>(
  sources: readonly Iterable<T>[],
  options: IterableMergeOptions<T> = {},
): PeekableIterator<T> {
  const iterable = Array.isArray(sources) && sources.every((source) => source?.[Symbol.iterator]);
  checkArgument('sources', iterable, 'an array of iterables');
  const rules = { ...COMPARE_RULES, mode: MERGE_RULES.mode, unique: MERGE_RULES.unique };
  const valid = validate<IterableMergeOptions<T>>(options, rules);
  const { mode = DEFAULTS.mode, unique = DEFAULTS.unique } = valid;
  return mergeSorted(sources, { compare: comparatorOf(valid), mode, unique });
}
