import { Argument, type Command } from 'commander';
import { FILE_RULES, type FileOptions } from '../core/options/options';
import {
  AGGREGATES,
  BOUNDS,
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
  inputsOf,
  number,
  SORT_FLAGS,
  type Flags,
  type OutputFlags,
} from './flags';
import type { Session } from './session';

type FlagOptions = Omit<RangeOptions, 'op'> & FileOptions;

const FLAGS: Flags<FlagOptions> = {
  gap: { spelling: '--gap <count>', help: 'also bridge this many missing values', parse: number },
  touching: { spelling: '--no-touching', help: 'join only ranges that share a value', sets: false },
  count: { spelling: '--count', help: 'after each merged range, a tab and the number of ranges joined' },
  aggregate: {
    spelling: '--aggregate <field:how>',
    help: `for merge, add a column: ${AGGREGATES.join(', ')}; repeat for more`,
    parse: (text, earlier = []) => [...(earlier as unknown[]), text],
  },
  start: {
    spelling: '--start <field>',
    help: 'the column of the starts, by number or name (default: detected)',
    parse: number,
  },
  end: { spelling: '--end <field>', help: 'the column of the ends', parse: number },
  group: {
    spelling: '--group <field>',
    help: 'keep ranges apart that differ in this column; repeat for more',
    parse: (text, earlier = []) => [...(earlier as unknown[]), number(text)],
  },
  by: { ...SORT_FLAGS.by, help: 'the order of labels and groups, such as natural (default: bytes)' },
  list: { ...SORT_FLAGS.list, help: 'labels in the wanted order, such as Mon,Tue,Wed' },
  kind: { spelling: '--kind <kind>', help: `${RANGE_KINDS.join(', ')} (default: detected)` },
  bounds: {
    spelling: '--bounds <bounds>',
    help: `${BOUNDS.join(' or ')} (default: closed; half-open for BED and times)`,
  },
  dateOrder: SORT_FLAGS.dateOrder,
  header: { ...SORT_FLAGS.header, help: 'lines that stay on top (default: detected)' },
  ...FILE_FLAGS,
};

const HELP = `
Operations:
  sort         by start, the longest first; lines stay as they are
  merge        join ranges that overlap or touch
  gaps         what lies between the ranges
  intersect    what every file covers
  subtract     what the first file covers and no other
  overlapping  the lines of the first file that overlap another file
  apart        the lines of the first file that do not
  compare      each covered piece, and the files that cover it
  lanes        each range, and the first lane in which it overlaps nothing
  expand       every value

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
    inPlace: 'replace the file with the result; the first, where several are needed',
  });
  command.action(async (op: RangeOperation, files: string[], flags: OutputFlags) => {
    const options = { ...readOptions(), op };
    const inputs = inputsOf(files);
    const output = destinationOf(flags, needsSeveralInputs(op) ? inputs.slice(0, 1) : inputs, session);
    const summary = await rangeFiles(inputs, output, options, session.control);
    session.note(describeRanges(summary), { isNews: true, quiet: flags.quiet });
  });
}
