import { ALGORITHMS, type AlgorithmName } from '../algorithms/table';
import type { TextContext } from '../document/document';
import { DEFAULTS, type SortOptions } from '../options/options';
import { traceSearch } from './search-trace';
import { traceSort } from './sort-trace';
import type { Trace } from './trace';
import { readTraceInput } from './trace-input';

/** More bars than this cannot carry their labels in half a window. */
export const MAX_TRACED = 40;
/** For an algorithm that cannot take even that many: five records have 120 orders, and six have 720. */
const MAX_TRACED_RANDOM = 5;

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
  if (search !== undefined) return traceSearch(readTraceInput(text, options, context, MAX_TRACED), search);
  const algorithm = tracedAlgorithm(options);
  const { maxRecords = Infinity } = ALGORITHMS[algorithm];
  const subject = readTraceInput(
    text,
    options,
    context,
    maxRecords < MAX_TRACED ? MAX_TRACED_RANDOM : MAX_TRACED,
  );
  return traceSort(subject, { algorithm, stable: options.stable ?? DEFAULTS.stable });
}
