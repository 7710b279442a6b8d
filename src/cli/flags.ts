// The flags that subcommands share, and how they become options. Values are only converted here;
// they are judged by the same rules as everywhere else.
import { Option, type Command } from 'commander';
import { ALGORITHM_NAMES } from '../core/algorithms/table';
import { RiffleError } from '../core/errors';
import { formatList } from '../core/format';
import { DEFAULTS, type FileOptions, type SortOptions } from '../core/options/options';
import { validate, type Rules } from '../core/options/validate';
import { ORDER_NAMES } from '../core/orders/table';
import { UNIT_NAMES } from '../core/units/table';
import { STANDARD_INPUT, type Destination } from '../files';
import { parseKeyFlag } from './key-flag';
import type { Session } from './session';
import { expandWildcards } from './wildcards';

export interface Flag {
  readonly spelling: string;
  readonly help: string;
  /** Its heading in the help. */
  readonly group?: string;
  /** The option's value, from the flag's text and from what earlier uses of the flag gave. */
  readonly parse?: (text: string, earlier: unknown) => unknown;
  /** The option's value, for a flag that takes none. Default `true`. */
  readonly sets?: unknown;
}

/** The flag of each option. */
export type Flags<Options> = { readonly [Name in keyof Options]-?: Flag };

/** Text that is no number stays text, so that the error shows what was typed. */
export const number = (text: string): unknown => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);

export const parseDelimiter = (text: string): string => (text === '\\t' ? '\t' : text);

/** The headings of the help. */
const ORDER = 'How to order:';
export const INPUT = 'How to read the input:';
const RESOURCES = 'Memory and speed:';
const OUTPUT = 'Output:';

export const SORT_FLAGS: Flags<SortOptions> = {
  by: {
    spelling: '--by <order>',
    help: `compare as ${ORDER_NAMES.join(', ')}, or auto to detect it (default: ${DEFAULTS.by})`,
    group: ORDER,
  },
  list: {
    spelling: '--list <values>',
    help: 'use your own order, such as low,medium,high',
    group: ORDER,
    parse: (text) => text.split(',').map((value) => value.trim()),
  },
  order: { spelling: '-r, --reverse', help: 'use descending order', group: ORDER, sets: 'desc' },
  keys: {
    spelling: '-k, --key <key>',
    help: 'compare only a part: a field (2), a column or JSON member (price), a /regex/, or characters (@3-8). An order may follow, as in price:number:desc. Repeat -k to break ties',
    group: ORDER,
    parse: (text, earlier = []) => [...(earlier as unknown[]), parseKeyFlag(text)],
  },
  unique: { spelling: '-u, --unique', help: 'remove duplicates, keeping the first', group: ORDER },
  ignoreCase: { spelling: '-i, --ignore-case', help: 'treat upper and lower case as equal', group: ORDER },
  locale: {
    spelling: '--locale <tag>',
    help: `follow a language's alphabet, such as sv or de (default: ${DEFAULTS.locale})`,
    group: ORDER,
  },
  unit: {
    spelling: '--unit <unit>',
    help: `what counts as one record: ${UNIT_NAMES.join(', ')}, or auto to detect it (default: line, but csv for .csv and .tsv files)`,
    group: INPUT,
  },
  withinParagraphs: {
    spelling: '--within-paragraphs',
    help: 'move nothing across a blank line',
    group: ORDER,
  },
  recursive: {
    spelling: '--recursive',
    help: 'sort the keys of JSON, YAML or TOML at every depth',
    group: ORDER,
  },
  header: {
    spelling: '--header <count>',
    help: 'keep this many records at the top (default: 0, but detected in a table)',
    group: INPUT,
    parse: number,
  },
  footer: {
    spelling: '--footer <count>',
    help: "keep this many records at the bottom (default: 0, but a table's total row is detected)",
    group: INPUT,
    parse: number,
  },
  delimiter: {
    spelling: '-t, --delimiter <char>',
    help: 'the character between fields, or \\t for a tab (default: spaces and tabs, but detected in a table)',
    group: INPUT,
    parse: parseDelimiter,
  },
  decimal: {
    spelling: '--decimal <mark>',
    help: 'the decimal mark: "." or "," (default: detected)',
    group: INPUT,
  },
  dateOrder: {
    spelling: '--date-order <order>',
    help: 'read 03/04/2026 as day first (dmy) or month first (mdy) (default: detected)',
    group: INPUT,
  },
  algorithm: {
    spelling: '--algorithm <name>',
    help: `sort with ${formatList(ALGORITHM_NAMES)} (default: ${DEFAULTS.algorithm})`,
    group: RESOURCES,
  },
  stable: { spelling: '--unstable', help: 'let equal records change places', group: RESOURCES, sets: false },
};

export const FILE_FLAGS: Flags<FileOptions> = {
  encoding: {
    spelling: '--encoding <name>',
    help: 'the text encoding, such as utf-16le or windows-1252 (default: detected)',
    group: INPUT,
  },
  memory: {
    spelling: '-S, --memory <size>',
    help: `use temp files once the data takes this much memory; 64K or more (default: ${DEFAULTS.memory})`,
    group: RESOURCES,
  },
  tmp: {
    spelling: '-T, --tmp <folder>',
    help: "where to put temp files (default: the system's temp folder)",
    group: RESOURCES,
  },
  threads: {
    spelling: '--threads <count>',
    help: 'how many threads to use (default: one per core)',
    group: RESOURCES,
    parse: number,
  },
};

/** The flags about where a result and its note go. */
export interface OutputFlags {
  readonly output?: string;
  readonly inPlace?: boolean;
  readonly quiet?: boolean;
}

/** How a message on the command line names an option. */
export function flagOf(option: string): string {
  const flag = ({ ...SORT_FLAGS, ...FILE_FLAGS } as Record<string, Flag | undefined>)[option];
  return (flag && new Option(flag.spelling).long) ?? `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** Adds flags to a command, and returns the function that reads them as validated options. */
export function addFlags<Options>(
  command: Command,
  flags: Flags<Options>,
  rules: Rules<Options>,
): () => Options {
  const given: Record<string, unknown> = {};
  for (const [name, { spelling, help, group = 'Options:', parse, sets = true }] of Object.entries<Flag>(
    flags,
  )) {
    const option = new Option(spelling, help).helpGroup(group);
    command.addOption(option).on(`option:${option.name()}`, (text?: string) => {
      given[name] = text === undefined ? sets : (parse?.(text, given[name]) ?? text);
    });
  }
  return () => validate(given, rules, flagOf);
}

/** Flags that are added after these are listed with them. */
export function addOutputFlags(command: Command, { inPlace }: { inPlace?: string } = {}): Command {
  command
    .optionsGroup(OUTPUT)
    .option('-o, --output <file>', 'write the result to this file instead of standard output');
  if (inPlace) command.addOption(new Option('--in-place', inPlace).conflicts('output'));
  return command.option('-q, --quiet', 'do not report what was detected or done');
}

export function inputsOf(files: readonly string[]): readonly string[] {
  if (files.length === 0) return [STANDARD_INPUT];
  return process.platform === 'win32' ? files.flatMap(expandWildcards) : files;
}

/** `replaceable` holds the inputs of which `--in-place` could mean one. */
export function destinationOf(
  { output, inPlace }: OutputFlags,
  replaceable: readonly string[],
  session: Session,
): Destination {
  if (output === '') throw new RiffleError('option', '--output needs the name of a file.');
  if (!inPlace) return output === undefined || output === '-' ? session.stdout : output;
  if (replaceable.length === 1 && replaceable[0] !== STANDARD_INPUT) return replaceable[0];
  throw new RiffleError(
    'option',
    '--in-place needs exactly one input file. Use -o FILE to say where the result goes.',
  );
}
