// What the readers of a text's first bytes share. A head is `complete` if no bytes follow it.
import { LF } from '../ascii';
import type { Context } from '../context';
import { countLines } from '../lines';
import { unclosedQuote } from '../units/rows';
import { boundariesOf, type Shape } from '../units/table';

/** What is detected rests on the whole lines that begin in this many bytes, however long the head is. */
const SAMPLE_BYTES = 32 * 1024;
/** But on no fewer lines than show a title, a header and some rows. */
const MIN_SAMPLE_LINES = 8;

export interface Structure {
  readonly shape: Shape;
  /** How many bytes stay on top: a `sep=` line, title rows, the header, a log's banner. */
  readonly bodyStart: number;
  /** The header's names. Empty for an empty text, and absent where there is no header. */
  readonly columns?: readonly string[];
  /** The records are source code or settings. */
  readonly code?: boolean;
  readonly notes: readonly string[];
}

/** Where the sample that begins at `start` ends, or -1 if the head is too short to tell. */
export function sampleEnd(head: Uint8Array, complete: boolean, start = 0): number {
  let end = start;
  for (let lines = 0; end - start < SAMPLE_BYTES || lines < MIN_SAMPLE_LINES; lines++) {
    end = head.indexOf(LF, end) + 1;
    if (end === 0) return complete ? head.length : -1;
  }
  return end;
}

/** The offset after so many records, or undefined if the head is too short to tell. */
export function skipRecords(
  head: Uint8Array,
  complete: boolean,
  shape: Shape,
  at: number,
  count: number,
): number | undefined {
  const boundaries = boundariesOf(shape);
  for (; count > 0 && (at < head.length || !complete); count--) {
    const end = boundaries.next(head, at, head.length, complete);
    if (end < 0 && complete) throw unclosedQuote(countLines(head, 0, at) + 1);
    if (end < 0) return undefined;
    at = end;
  }
  return at;
}

/** The names for a text that has no header of its own. */
export function columnsOutside(hasText: boolean, context: Context): readonly string[] | undefined {
  return context.columns ?? (hasText ? undefined : []);
}
