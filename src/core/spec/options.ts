import type { AlgorithmName } from '../algorithms/table';
import type { OrderName } from '../orders/table';
import type { DateOrder, DecimalMark } from './conventions';

export const DIRECTIONS = ['asc', 'desc'] as const;
export const UNITS = ['line', 'block', 'paragraph', 'csv', 'log', 'item', 'auto'] as const;
export const MERGE_MODES = ['all', 'first', 'last', 'common', 'except', 'different'] as const;

export type Direction = (typeof DIRECTIONS)[number];
export type Unit = (typeof UNITS)[number];
export type MergeMode = (typeof MERGE_MODES)[number];

/** One link in a chain of keys. With none of `field`, `regex` and `column`, the key is the whole record. */
export interface KeyOptions {
  /** A field's number, from 1, or its name in the header. */
  field?: number | string;
  /** A pattern: the key is its first group, else the whole match. */
  regex?: string;
  /** A character column, from 1: the key runs from there to the end, or from `[first, last]`. */
  column?: number | readonly [number, number];
  /** Defaults to the outer `by`. */
  by?: OrderName | 'auto';
  /** Defaults to the outer `order`. */
  order?: Direction;
}

/** One shape serves command arguments, presets, the library and the flags. */
export interface SortOptions {
  /** Default `text`. */
  by?: OrderName | 'auto';
  /** Default `asc`. */
  order?: Direction;
  keys?: readonly KeyOptions[];
  /** Default `auto`. */
  algorithm?: AlgorithmName;
  /** Ties keep their input order. Default `true`. */
  stable?: boolean;
  /** Keep only the first record of each key. */
  unique?: boolean;
  ignoreCase?: boolean;
  /** A BCP 47 tag. Default `en` on every machine. */
  locale?: string;
  /** What moves as one. Default `line`, or `csv` for a .csv or .tsv name. */
  unit?: Unit;
  withinParagraphs?: boolean;
  /** How many records stay on top. Default 0 for lines, detected for tables. */
  header?: number;
  /** What separates fields. Default runs of blanks for lines, detected for tables. */
  delimiter?: string;
  /** Detected by default. */
  decimal?: DecimalMark;
  /** Detected by default. */
  dateOrder?: DateOrder;
}

export interface MergeOptions extends SortOptions {
  /** Default `all`. */
  mode?: MergeMode;
}

export interface FileOptions {
  /** Detected by default. */
  encoding?: string;
  /** The memory budget, in bytes or as "256M" (the default). At least 64K. */
  memory?: number | string;
  /** The folder for temp files. Default: the system's. */
  tmp?: string;
  /** Default: one for each core, as far as the budget allows. */
  threads?: number;
}

export const DEFAULTS = {
  by: 'text',
  order: 'asc',
  algorithm: 'auto',
  stable: true,
  unique: false,
  ignoreCase: false,
  locale: 'en',
  mode: 'all',
  memory: '256M',
} as const satisfies MergeOptions & FileOptions;
