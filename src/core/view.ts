// What the viewer's engine hands to its page. An offset is a place in the file; only the engine reads meaning into it.
import type { Span } from './span';

/** A line, or a whole record of a table. Its span includes its line ending. */
export interface ViewRow extends Span {
  /** From 1. Absent until the line index has come this far. */
  readonly line?: number;
  /** A line is one cell. */
  readonly cells: readonly string[];
  /** Present if the row goes on beyond its last cell, but is too long to show. */
  readonly isCut?: true;
}

export interface ViewColumn {
  /** Empty if the table has no header. */
  readonly name: string;
  readonly isNumeric: boolean;
}

/** What is known of a file as soon as it is open. */
export interface ViewOutline {
  /** Where the rows lie. */
  readonly body: Span;
  /** Absent unless the file is a table. */
  readonly columns?: readonly ViewColumn[];
  /** On disk, in bytes. */
  readonly size: number;
  /** The file is compressed, and the body is only its start. */
  readonly isPartial: boolean;
}

/** How a file is sorted. */
export interface ViewOrder {
  /** From 0. Absent if the key is the whole row. */
  readonly column?: number;
  readonly descending: boolean;
}

/** What a person asks of the viewer's box. */
export interface ViewQuery {
  /** A key, `FIRST .. LAST`, any text, or `:LINE`. */
  readonly text: string;
  /** The same text was asked for last. */
  readonly isRepeated: boolean;
  /** Where a scan starts: the start or the end of a row. */
  readonly from: number;
  readonly backwards: boolean;
  /** From 0. In a table that is not sorted, a span applies to this column. */
  readonly column: number;
}

/** Matches a text, case aside, as its one group. The engine finds rows by it, and the page marks what it matches. */
export function literalPattern(text: string): RegExp {
  return new RegExp(`(${text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')})`, 'i');
}
