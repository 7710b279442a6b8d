import { Argument, type Command } from 'commander';
import { formatList } from '../core/format';
import { FILE_RULES, type FileOptions } from '../core/options/options';
import {
  AGGREGATES,
  needsSeveralInputs,
  RANGE_KINDS,
  RANGE_OPERATIONS,
  RANGE_RULES,
  type RangeOperation,
  type RangeOptions,
} from '../core/ranges/options';
import { describeRanges } from '../core/ranges/summary';
import { rangeFiles } from '../files';
import {
  addFlags,
  addOutputFlags,
  destinationOf,
  FILE_FLAGS,
  INPUT,
  inputsOf,
  number,
  SORT_FLAGS,
  type Flags,
  type OutputFlags,
} from './flags';
import type { Session } from './session';

type FlagOptions = Omit<RangeOptions, 'op'> & FileOptions;

const FLAGS: Flags<FlagOptions> = {
  gap: {
    spelling: '--gap <count>',
    help: 'also join ranges with up to this many values between them',
    parse: number,
  },
  touching: {
    spelling: '--no-touching',
    help: 'do not join ranges that only touch, such as 1-5 and 6-9',
    sets: false,
  },
  count: { spelling: '--count', help: 'add a column with the number of ranges that were joined' },
  aggregate: {
    spelling: '--aggregate <field:how>',
    help: `add a column that combines the values of joined rows, as in price:sum. <how> is ${formatList(AGGREGATES)}. Can be repeated`,
    parse: (text, earlier = []) => [...(earlier as unknown[]), text],
  },
  start: {
    spelling: '--start <field>',
    help: 'the column where a range starts, by number or name (default: detected)',
    group: INPUT,
    parse: number,
  },
  end: {
    spelling: '--end <field>',
    help: 'the column where a range ends (default: detected)',
    group: INPUT,
    parse: number,
  },
  group: {
    spelling: '--group <field>',
    help: 'combine only ranges that have the same value in this column. Can be repeated',
    parse: (text, earlier = []) => [...(earlier as unknown[]), number(text)],
  },
  by: {
    ...SORT_FLAGS.by,
    help: 'how to order labels and groups; natural puts chr2 before chr10 (default: bytes)',
  },
  list: { ...SORT_FLAGS.list, help: 'put labels in your own order, such as Mon,Tue,Wed' },
  kind: {
    spelling: '--kind <kind>',
    help: `what the ranges are: ${formatList(RANGE_KINDS)} (default: detected)`,
    group: INPUT,
  },
  bounds: {
    spelling: '--bounds <bounds>',
    help: 'closed if a range includes its end, half-open if not (default: closed, but half-open for BED and times)',
    group: INPUT,
  },
  dateOrder: SORT_FLAGS.dateOrder,
  header: { ...SORT_FLAGS.header, help: 'keep this many lines at the top (default: detected)' },
  ...FILE_FLAGS,
};

const HELP = `
Operations:
  sort         order the lines by start, the longest range first
  merge        join ranges that overlap or touch
  gaps         print what lies between the ranges
  intersect    print what every file covers
  subtract     print what only the first file covers
  overlapping  keep the first file's lines that overlap another file
  apart        keep the first file's lines that overlap no other file
  compare      print each covered stretch, and which files cover it
  lanes        number the ranges so that those with one number never overlap
  expand       list every value in the ranges

Examples:
  riffle ranges merge allow-list.txt
  riffle ranges gaps --gap 15 bookings.txt
  riffle ranges merge --group room --aggregate price:sum bookings.csv
  riffle ranges overlapping variants.vcf exons.bed
  riffle ranges subtract genes.bed repeats.bed -o unique.bed`;

export function addRanges(riffle: Command, session: Session): void {
  const command = riffle
    .command('ranges')
    .description(
      'Combine ranges of numbers, dates, times, addresses or genome positions. With no file, or -, read standard input.',
    )
    .summary('merge, intersect or subtract ranges')
    .addArgument(new Argument('<operation>').choices(RANGE_OPERATIONS))
    .argument('[file...]')
    .addHelpText('after', HELP);
  const readOptions = addFlags<FlagOptions>(command, FLAGS, { ...RANGE_RULES, ...FILE_RULES });
  addOutputFlags(command, {
    inPlace: 'replace the file with the result (the first file, if the operation compares files)',
  });
  command.action(async (op: RangeOperation, files: string[], flags: OutputFlags) => {
    const options = { ...readOptions(), op };
    const inputs = inputsOf(files);
    const output = destinationOf(flags, needsSeveralInputs(op) ? inputs.slice(0, 1) : inputs, session);
    const summary = await rangeFiles(inputs, output, options, session.control);
    session.note(describeRanges(summary), { isNews: true, quiet: flags.quiet });
  });
}
