import { ALGORITHM_NAMES, type AlgorithmName } from '../algorithms/table';
import { RiffleError, type OptionSpelling } from '../errors';
import { DATE_ORDERS, DECIMAL_MARKS, type DateOrder, type DecimalMark } from '../orders/conventions';
import { ORDER_NAMES, type OrderName } from '../orders/table';
import { UNIT_NAMES, type UnitName } from '../units/table';
import { isLanguageTag } from './locale';
import { parseMemory } from './memory';
import { compilePattern } from './pattern';
import { flag, oneOf, text, validate, wholeNumber, type Rules } from './validate';

export const DIRECTIONS = ['asc', 'desc'] as const;
export const SCOPES = ['cursor', 'document'] as const;
export const MERGE_MODES = ['all', 'first', 'last', 'common', 'except', 'different'] as const;

export type Direction = (typeof DIRECTIONS)[number];
/** What the editor sorts when nothing is selected. */
export type SortScope = (typeof SCOPES)[number];
export type Unit = UnitName | 'auto';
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
  /** Values in the wanted order. Implies `by: 'list'`. */
  list?: readonly string[];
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
  /** Also sort the named members of everything nested. Implies `unit: 'block'`. */
  recursive?: boolean;
  /** How many records stay on top. Default 0 for lines, detected for tables. */
  header?: number;
  /** How many records stay at the bottom. Default 0, but a table's total row is detected. */
  footer?: number;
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

/** @internal */
export interface EditorSortOptions extends SortOptions {
  /** Default `document`. */
  scope?: SortScope;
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

/** More keys than the widest spreadsheet that people sort by every column. */
const MAX_KEYS = 1000;
const MAX_THREADS = 256;

const by = oneOf([...ORDER_NAMES, 'auto']);
const order = oneOf(DIRECTIONS);

export const KEY_RULES: Rules<KeyOptions> = {
  field: {
    allowed: 'a number from 1, or a name in the header',
    accepts: (value) => isPosition(value) || (typeof value === 'string' && value.trim() !== ''),
  },
  regex: text('a regular expression', (source) => Boolean(compilePattern(source))),
  column: {
    allowed: 'a number from 1, or [first, last]',
    accepts: (value) =>
      Array.isArray(value)
        ? value.length === 2 && value.every(isPosition) && value[0] <= value[1]
        : isPosition(value),
  },
  by,
  order,
};

export const SORT_RULES: Rules<SortOptions> = {
  by,
  list: {
    allowed: 'a list of values, such as ["low", "medium", "high"]',
    accepts: (value) =>
      Array.isArray(value) && value.length > 0 && value.every((one) => typeof one === 'string'),
  },
  order,
  keys: {
    allowed: `a list of at most ${MAX_KEYS} keys, such as [{"field": 2, "by": "number"}]`,
    accepts: (value, spell) =>
      Array.isArray(value) && value.length <= MAX_KEYS && value.every((key, i) => isKey(key, i, spell)),
  },
  algorithm: oneOf(ALGORITHM_NAMES),
  stable: flag,
  unique: flag,
  ignoreCase: flag,
  locale: text('a BCP 47 tag, such as en, sv or de-CH', isLanguageTag),
  unit: oneOf([...UNIT_NAMES, 'auto']),
  withinParagraphs: flag,
  recursive: flag,
  header: wholeNumber(0),
  footer: wholeNumber(0),
  delimiter: text('one character other than a quote or a line break', (value) => /^[^"\r\n]$/u.test(value)),
  decimal: oneOf(DECIMAL_MARKS),
  dateOrder: oneOf(DATE_ORDERS),
};

export const MERGE_RULES: Rules<MergeOptions> = { ...SORT_RULES, mode: oneOf(MERGE_MODES) };

/** @internal */
export const EDITOR_SORT_RULES: Rules<EditorSortOptions> = { ...SORT_RULES, scope: oneOf(SCOPES) };

export const FILE_RULES: Rules<FileOptions> = {
  encoding: text('the name of an encoding, such as utf-8 or windows-1252'),
  memory: {
    allowed: 'a size from 64K, such as 256M or 2G',
    accepts: (value) => parseMemory(value) !== undefined,
  },
  tmp: text('the path of a folder'),
  threads: wholeNumber(1, MAX_THREADS),
};

function isPosition(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

function isKey(given: unknown, index: number, spell: OptionSpelling): boolean {
  if (typeof given !== 'object' || given === null) return false;
  const owner = `${spell('keys')}: key ${index + 1}`;
  const key = validate(given, KEY_RULES, (name) => `${owner}'s ${name}`);
  if ([key.field, key.regex, key.column].filter((selector) => selector !== undefined).length > 1) {
    throw new RiffleError('option', `${owner} must have only one of field, regex and column.`);
  }
  return true;
}
