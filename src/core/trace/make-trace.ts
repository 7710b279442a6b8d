import { ALGORITHMS, type AlgorithmName } from '../algorithms/table';
import { DEFAULTS, type SortOptions } from '../spec/options';
import type { TextContext } from '../text/document';
import { traceSearch } from './search-trace';
import { traceSort } from './sort-trace';
import { readSubject } from './subject';
import type { Trace } from './trace';

/** More bars than this cannot carry their labels in half a window. */
export const MOST_TRACED = 40;
/** For an algorithm that cannot take even that many: five records have 120 orders, and six have 720. */
const MOST_TRACED_BY_CHANCE = 5;

export interface TraceOptions extends SortOptions {
  /** Trace the search for this key instead of a sort. */
  search?: string;
}

/** `auto` is no one algorithm, so a trace shows merge sort in its place. */
export function tracedAlgorithm({ algorithm = DEFAULTS.algorithm }: SortOptions): AlgorithmName {
  return algorithm === 'auto' ? 'merge' : algorithm;
}

/** Runs an algorithm on the first records of a text, and returns its steps. `options` are valid. */
export function makeTrace(
  text: string,
  { search, ...options }: TraceOptions,
  context: TextContext = {},
): Trace {
  if (search !== undefined) return traceSearch(readSubject(text, options, context, MOST_TRACED), search);
  const algorithm = tracedAlgorithm(options);
  const { mostRecords = Infinity } = ALGORITHMS[algorithm];
  const subject = readSubject(
    text,
    options,
    context,
    mostRecords < MOST_TRACED ? MOST_TRACED_BY_CHANCE : MOST_TRACED,
  );
  return traceSort(subject, { algorithm, stable: options.stable ?? DEFAULTS.stable });
}
