import type { Command } from 'commander';
import { describeMerge } from '../core/document/summary';
import { RiffleError } from '../core/errors';
import {
  FILE_RULES,
  MERGE_RULES,
  DEFAULTS,
  type FileOptions,
  type MergeOptions,
} from '../core/options/options';
import { mergeFiles } from '../files';
import {
  addFlags,
  addOutputFlags,
  destinationOf,
  FILE_FLAGS,
  inputsOf,
  SORT_FLAGS,
  type OutputFlags,
} from './flags';
import type { Session } from './session';

const MODES = `
Modes:
  all        keep every record; on a tie, the earlier file's comes first
  first      if a key is in several files, keep the earliest file's records
  last       if a key is in several files, keep the latest file's records
  common     keep the first file's records whose key is in every file
  except     keep the first file's records whose key is in no other file
  different  keep the records whose key is in only one file

Examples:
  riffle merge --unit log --by date web.log db.log
  riffle merge -k id --mode last stock.csv updates.csv`;

export function addMerge(riffle: Command, session: Session): void {
  const command = riffle
    .command('merge')
    .description(
      'Merge files that are already sorted. Give the options that they were sorted with. A line that is out of order stops the merge with an error.',
    )
    .summary('merge, update, intersect or subtract sorted files')
    .argument('<file...>')
    .helpOption('--help', 'print this help')
    .usage('[options] <file> <file>...')
    .addHelpText('after', MODES);
  const mode = {
    spelling: '--mode <mode>',
    help: `which records to keep; see Modes below (default: ${DEFAULTS.mode})`,
  };
  const readOptions = addFlags<MergeOptions & FileOptions>(
    command,
    { mode, ...SORT_FLAGS, ...FILE_FLAGS },
    { ...MERGE_RULES, ...FILE_RULES },
  );
  addOutputFlags(command, { inPlace: 'replace the first file with the result' }).action(
    async (files: string[], flags: OutputFlags) => {
      const inputs = inputsOf(files);
      if (inputs.length < 2) throw new RiffleError('option', 'A merge needs at least two files.');
      const options = readOptions();
      const summary = await mergeFiles(
        inputs,
        destinationOf(flags, inputs.slice(0, 1), session),
        options,
        session.control,
      );
      session.note(describeMerge(summary, options.mode ?? DEFAULTS.mode), {
        isNews: true,
        quiet: flags.quiet,
      });
    },
  );
}
