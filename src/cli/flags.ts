// The flags that subcommands share, and how they become options. Values are only converted here;
// they are judged by the same rules as everywhere else.
import { Option, type Command } from 'commander';
import { ALGORITHM_NAMES } from '../core/algorithms/table';
import { RiffleError } from '../core/errors';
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

export const SORT_FLAGS: Flags<SortOptions> = {
  by: { spelling: '--by <order>', help: `${ORDER_NAMES.join(', ')} or auto (default: ${DEFAULTS.by})` },
  list: {
    spelling: '--list <values>',
    help: 'values in the wanted order, such as low,medium,high',
    parse: (text) => text.split(',').map((value) => value.trim()),
  },
  order: { spelling: '-r, --reverse', help: 'descending order', sets: 'desc' },
  keys: {
    spelling: '-k, --key <selector[:order][:desc]>',
    help: 'sort by a field number, a header name, a /regex/ or characters @3-8; repeat for a chain',
    parse: (text, earlier = []) => [...(earlier as unknown[]), parseKeyFlag(text)],
  },
  unique: { spelling: '-u, --unique', help: 'keep only the first record of each key' },
  ignoreCase: { spelling: '-i, --ignore-case', help: 'take capitals and small letters as the same' },
  locale: { spelling: '--locale <tag>', help: `whose alphabet to follow (default: ${DEFAULTS.locale})` },
  unit: {
    spelling: '--unit <unit>',
    help: `what moves: ${UNIT_NAMES.join(', ')}, auto (default: line; csv for .csv and .tsv)`,
  },
  withinParagraphs: { spelling: '--within-paragraphs', help: 'sort each paragraph by itself' },
  recursive: { spelling: '--recursive', help: 'also sort the named members of everything nested' },
  header: {
    spelling: '--header <count>',
    help: 'records that stay on top (default: 0; detected for csv)',
    parse: number,
  },
  footer: {
    spelling: '--footer <count>',
    help: 'records that stay at the bottom (default: 0; a total row is detected)',
    parse: number,
  },
  delimiter: {
    spelling: '-t, --delimiter <char>',
    help: 'what separates fields; \\t is a tab (default: blanks; detected for csv)',
    parse: parseDelimiter,
  },
  decimal: { spelling: '--decimal <mark>', help: '. or , (default: detected)' },
  dateOrder: { spelling: '--date-order <order>', help: 'dmy or mdy (default: detected)' },
  algorithm: {
    spelling: '--algorithm <name>',
    help: `${ALGORITHM_NAMES.join(', ')} (default: ${DEFAULTS.algorithm})`,
  },
  stable: {
    spelling: '--unstable',
    help: 'run the algorithm bare, so that ties may change places',
    sets: false,
  },
};

export const FILE_FLAGS: Flags<FileOptions> = {
  encoding: { spelling: '--encoding <name>', help: 'such as utf-16le or windows-1252 (default: detected)' },
  memory: { spelling: '-S, --memory <size>', help: `memory budget, from 64K (default: ${DEFAULTS.memory})` },
  tmp: { spelling: '-T, --tmp <folder>', help: "where temp files go (default: the system's)" },
  threads: { spelling: '--threads <count>', help: 'worker threads (default: one a core)', parse: number },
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
  for (const [name, { spelling, help, parse, sets = true }] of Object.entries<Flag>(flags)) {
    const option = new Option(spelling, help);
    command.addOption(option).on(`option:${option.name()}`, (text?: string) => {
      given[name] = text === undefined ? sets : (parse?.(text, given[name]) ?? text);
    });
  }
  return () => validate(given, rules, flagOf);
}

export function addOutputFlags(command: Command, { inPlace }: { inPlace?: string } = {}): Command {
  command.option('-o, --output <file>', 'write the result here, not to standard output');
  if (inPlace) command.addOption(new Option('--in-place', inPlace).conflicts('output'));
  return command.option('-q, --quiet', 'print no note');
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
  throw new RiffleError('option', '--in-place needs exactly one file. Name the result with -o instead.');
}
