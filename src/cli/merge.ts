import type { Command } from 'commander';
import { describeMerge } from '../core/document/summary';
import { RiffleError } from '../core/errors';
import {
  FILE_RULES,
  MERGE_RULES,
  DEFAULTS,
  MERGE_MODES,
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
Modes, for each key:
  all        every record, the earlier file's first
  first      the records of the earliest file that has the key
  last       the records of the latest file that has the key
  common     the first file's records, if every file has the key
  except     the first file's records, if no other file has the key
  different  the records of a key that just one file has`;

export function addMerge(riffle: Command, session: Session): void {
  const command = riffle
    .command('merge')
    .description('Merge files that are each sorted. Disorder is an error that names its line.')
    .summary('merge, update, intersect or subtract sorted files')
    .argument('<file...>')
    .helpOption('--help')
    .usage('[options] <file> <file>...')
    .addHelpText('after', MODES);
  const mode = { spelling: '--mode <mode>', help: `${MERGE_MODES.join(', ')} (default: ${DEFAULTS.mode})` };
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
