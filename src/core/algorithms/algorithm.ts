import type { IndexArray } from './index-array';
import type { Sortable } from './sortable';

/** One row of the table of algorithms. */
export interface Algorithm {
  /** For the picker and the help: "Merge sort". */
  readonly label: string;
  /** Its idea, in one line. */
  readonly summary: string;
  /** Whether it keeps ties in order when run bare. The others are made to, by comparing indexes on a tie. */
  readonly stable: boolean;
  /** The time that it takes on shuffled input: "n log n". */
  readonly cost: string;
  /** What it reads instead of comparing. */
  readonly needs?: 'byteKeys' | 'integers';
  /** More records than this are refused. */
  readonly maxRecords?: number;
  readonly sort: (array: IndexArray, input: Sortable) => void;
}

/** Up to 200 million comparisons: seconds by bytes, and under a minute in dictionary order. */
export const MAX_RECORDS_QUADRATIC = 20_000;

/** The way out of every refusal. */
export const USE_AUTO = { remedy: { option: 'algorithm', advice: 'Set %s to auto.' } };
