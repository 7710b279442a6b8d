import { ALGORITHM_NAMES } from '../algorithms/table';
import { RiffleError, type OptionSpelling } from '../errors';
import { compilePattern } from '../keys/pattern';
import { ORDER_NAMES } from '../orders/table';
import { DATE_ORDERS, DECIMAL_MARKS } from './conventions';
import { parseMemory } from './memory';
import {
  DIRECTIONS,
  MERGE_MODES,
  UNITS,
  type FileOptions,
  type KeyOptions,
  type MergeOptions,
  type SortOptions,
} from './options';
import { flag, oneOf, text, validate, wholeNumber, type Rules } from './rules';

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
  locale: text('a known BCP 47 tag, such as en, sv or de-CH', isLocale),
  unit: oneOf(UNITS),
  withinParagraphs: flag,
  header: wholeNumber(0),
  delimiter: text('one character other than a quote or a line break', (value) => /^[^"\r\n]$/u.test(value)),
  decimal: oneOf(DECIMAL_MARKS),
  dateOrder: oneOf(DATE_ORDERS),
};

export const MERGE_RULES: Rules<MergeOptions> = { ...SORT_RULES, mode: oneOf(MERGE_MODES) };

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

/** An unknown tag is refused, since the collator would fall back to the machine's own locale. */
function isLocale(tag: string): boolean {
  try {
    return tag === 'en' || Intl.Collator.supportedLocalesOf(tag).length === 1;
  } catch {
    return false;
  }
}
