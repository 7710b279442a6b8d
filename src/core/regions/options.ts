// The options on a start marker. Their names and defaults are keep-sorted's, except for `by`.

import { RiffleError } from '../errors';
import { formatList, quote } from '../format';
import { ORDER_NAMES, type OrderName } from '../orders/table';
import { parseEntries, parseList, parseSwitch, VALUE, wrongValue } from './values';

/** More blank lines than this between two entries can only be a slip, and could fill the memory. */
const MAX_BLANK_LINES = 100;
/** Far more than any list of options needs. It bounds the work that one line can cause. */
const MAX_OPTIONS_LENGTH = 10_000;

interface Row<Value> {
  /** One sentence, for completion. */
  readonly help: string;
  /** The values worth offering, the likeliest first. */
  readonly choices?: readonly string[];
  readonly parse: (value: string) => Value;
}

const switchRow = (choices: string[], help: string): Row<boolean> => ({ help, choices, parse: parseSwitch });
const onByDefault = (help: string): Row<boolean> => switchRow(['no', 'yes'], help);
const offByDefault = (help: string): Row<boolean> => switchRow(['yes', 'no'], help);
const list = (help: string): Row<string[]> => ({ help, parse: parseList });

function oneOf<Choice extends string>(choices: readonly Choice[], help: string): Row<Choice> {
  const parse = (value: string): Choice => {
    if (!choices.includes(value as Choice)) throw wrongValue(`It must be ${formatList(choices)}.`);
    return value as Choice;
  };
  return { help, choices, parse };
}

/** A function, so that nothing is built when the module loads. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- RegionOptions is inferred from it
export const optionTable = () => ({
  // keep-sorted start
  block: offByDefault('An entry goes on until its brackets and quotes are closed.'),
  by: oneOf<OrderName | 'auto'>([...ORDER_NAMES, 'auto'], "One of Riffle's orders. keep-sorted lacks this."),
  by_regex: { help: 'Sort by what these patterns match, or by their groups.', parse: parseEntries },
  case: onByDefault('Capital letters come before small ones.'),
  group: onByDefault('A line that is indented further belongs to the entry above it.'),
  group_end_regex: list('A line that matches one of these patterns ends an entry.'),
  group_prefixes: list('A line with one of these prefixes belongs to the entry above it.'),
  group_start_regex: list('A line that matches one of these patterns starts an entry.'),
  ignore_prefixes: list('These prefixes do not count in the order.'),
  newline_separated: { help: 'Blank lines between entries.', choices: ['yes', 'no', '2'], parse: parseGap },
  numeric: offByDefault('Digits compare as numbers, so 9 comes before 10.'),
  order: oneOf(['desc', 'asc'], 'Descending or ascending order.'),
  prefix_order: list('Entries with these prefixes come first. An empty prefix stands for all others.'),
  remove_duplicates: onByDefault('Repeated entries are removed.'),
  skip_lines: { help: 'Lines that stay at the top (2), the bottom (-1) or both (2,-1).', parse: parseSkip },
  sticky_comments: onByDefault('A comment moves with the entry below it.'),
  sticky_prefixes: list('A line with one of these prefixes moves with the entry below it.'),
  // keep-sorted end
});

type Table = ReturnType<typeof optionTable>;
export type OptionName = keyof Table;
export type RegionOptions = { -readonly [Name in OptionName]?: ReturnType<Table[Name]['parse']> };

/** An option as it is written. `start` is its offset in the text that follows the marker. */
export interface WrittenOption {
  readonly name: string;
  readonly value: string;
  readonly start: number;
}

export type Reject = (option: WrittenOption, reason: string) => void;

const CONFLICTS: readonly (readonly [ignored: OptionName, kept: OptionName])[] = [
  ['ignore_prefixes', 'by_regex'],
  ['group_end_regex', 'group_start_regex'],
];

/** Words without `=`, such as the `-->` that closes a comment, are no options. */
export function writtenOptions(text: string): WrittenOption[] {
  const matches = text.slice(0, MAX_OPTIONS_LENGTH).matchAll(new RegExp(`(?<!\\S)([\\w-]+)=(${VALUE})`, 'g'));
  return Array.from(matches, ({ 1: name, 2: value, index }) => ({ name, value, start: index }));
}

/** What is wrong is rejected, and left out. */
export function parseOptions(written: readonly WrittenOption[], reject: Reject): RegionOptions {
  const table: Record<string, Row<unknown>> = optionTable();
  const options: Record<string, unknown> = {};
  for (const option of written) {
    const { name, value } = option;
    try {
      if (Object.hasOwn(table, name)) options[name] = table[name].parse(value);
      else reject(option, `There is no option ${quote(name)}. Use ${formatList(Object.keys(table))}.`);
    } catch (error) {
      if (!(error instanceof RiffleError)) throw error;
      reject(option, `${quote(value)} is not a valid value for ${name}. ${error.message}`);
    }
  }
  for (const option of written) {
    const rival = CONFLICTS.find(([ignored, kept]) => ignored === option.name && options[kept])?.[1];
    const needsGroups = option.name === 'group_prefixes' && options.group === false;
    if (!rival && !needsGroups) continue;
    options[option.name] = undefined;
    reject(option, `${option.name} cannot be used with ${rival ?? 'group=no'}. Remove one of them.`);
  }
  return options;
}

function parseGap(value: string): number {
  if (/^(?:yes|no|true|false)$/.test(value)) return Number(parseSwitch(value));
  if (/^\d+$/.test(value) && Number(value) <= MAX_BLANK_LINES) return Number(value);
  throw wrongValue(`It must be yes, no or a number up to ${MAX_BLANK_LINES}.`);
}

function parseSkip(value: string): { top: number; bottom: number } {
  const counts = parseList(value).map((count) => (/^[-+]?\d+$/.test(count) ? Number(count) : NaN));
  const [first, second = 0] = counts;
  if (counts.length > 2 || !(first * second <= 0))
    throw wrongValue('Give a number for the top, a negative one for the bottom, or both: 2,-1.');
  return { top: Math.max(first, second, 0), bottom: -Math.min(first, second, 0) };
}
