import { Option, type Command } from 'commander';
import { describeSort } from '../core/document/summary';
import { describeFault } from '../core/errors';
import { FILE_RULES, SORT_RULES, type FileOptions, type SortOptions } from '../core/options/options';
import { checkFile, sortFiles } from '../files';
import {
  addFlags,
  addOutputFlags,
  destinationOf,
  FILE_FLAGS,
  flagOf,
  inputsOf,
  SORT_FLAGS,
  type OutputFlags,
} from './flags';
import { GNU_HELP } from './gnu/spellings';
import { Exit, type Session } from './session';
import { printTrace, traceFlag, type TraceFlag } from './trace';

const EXAMPLES = `
Examples:
  riffle sort names.txt
  du -h | riffle sort --by size
  riffle sort -k price:number:desc -k item shop.csv -o by-price.csv
  riffle sort --unit log --by date --in-place server.log
${GNU_HELP}`;

export function addSort(riffle: Command, session: Session): void {
  const command = riffle
    .command('sort')
    .description('Sort the files together and print the result. With no file, or -, read standard input.')
    .summary('sort lines, tables, logs or code')
    .argument('[file...]')
    .helpOption('--help', 'print this help')
    .addHelpText('after', EXAMPLES);
  const readOptions = addFlags<SortOptions & FileOptions>(
    command,
    { ...SORT_FLAGS, ...FILE_FLAGS },
    { ...SORT_RULES, ...FILE_RULES },
  );
  addOutputFlags(command, { inPlace: 'replace the file with the result' })
    .addOption(
      new Option(
        '--check',
        'do not sort; report the first record that is out of order, and exit with 1',
      ).conflicts(['output', 'inPlace']),
    )
    .addOption(traceFlag('the sorting algorithm', ['output', 'inPlace', 'check']))
    .action(async (files: string[], flags: OutputFlags & TraceFlag & { check?: boolean }) => {
      const options = readOptions();
      const inputs = inputsOf(files);
      if (flags.trace) return printTrace(inputs, options, session);
      if (flags.check) return check(inputs, options, session);
      const summary = await sortFiles(
        inputs,
        destinationOf(flags, inputs, session),
        options,
        session.control,
      );
      const isNews = summary.notes.length > 0 || summary.unparsed > 0 || leavesToDetection(options);
      session.note(describeSort(summary), { isNews, quiet: flags.quiet });
    });
}

async function check(
  inputs: readonly string[],
  options: SortOptions & FileOptions,
  session: Session,
): Promise<void> {
  for (const input of inputs) {
    const { disorder } = await checkFile(input, options, session.control);
    if (!disorder) continue;
    session.say(describeFault(disorder.fault, flagOf));
    session.exit = Exit.No;
  }
}

function leavesToDetection({ by, unit, keys = [] }: SortOptions): boolean {
  return [by, unit, ...keys.map((key) => key.by)].includes('auto');
}
