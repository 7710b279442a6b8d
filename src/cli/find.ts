import type { Command } from 'commander';
import { RiffleError } from '../core/errors';
import { pluralize, quote } from '../core/format';
import { FILE_RULES, SORT_RULES, type FileOptions, type SortOptions } from '../core/options/options';
import { findInFile } from '../files';
import {
  addFlags,
  addOutputFlags,
  destinationOf,
  FILE_FLAGS,
  inputsOf,
  SORT_FLAGS,
  type OutputFlags,
} from './flags';
import { Exit, type Session } from './session';
import { printTrace, traceFlag, type TraceFlag } from './trace';

const EXAMPLES = `
Examples:
  riffle find words.txt riffle
  riffle find server.log 2026-03-01T09:00 --to 2026-03-01T09:10 --by date`;

type FindFlags = OutputFlags & TraceFlag & { readonly to?: string };

export function addFind(riffle: Command, session: Session): void {
  const command = riffle
    .command('find')
    .description(
      'Print the records of a sorted file whose key equals <key>. Give the options that the file was sorted with.',
    )
    .summary('look up a key in a sorted file')
    .argument('<file>')
    .argument('<key>')
    .helpOption('--help', 'print this help')
    .option('--to <last-key>', 'print every record from <key> to this key, including both')
    .addHelpText('after', EXAMPLES);
  const readOptions = addFlags<SortOptions & FileOptions>(
    command,
    { ...SORT_FLAGS, ...FILE_FLAGS },
    { ...SORT_RULES, ...FILE_RULES },
  );
  addOutputFlags(command).addOption(traceFlag('binary and linear search', ['output', 'to']));
  command.action(async (pattern: string, key: string, flags: FindFlags) => {
    const [file, other] = inputsOf([pattern]);
    if (other)
      throw new RiffleError('option', `${quote(pattern)} matches several files, but find searches only one.`);
    if (flags.trace) return printTrace([file], { ...readOptions(), search: key }, session);
    const options = { ...readOptions(), key, to: flags.to };
    const { found, notes } = await findInFile(
      file,
      destinationOf(flags, [], session),
      options,
      session.control,
    );
    if (found === 0) session.exit = Exit.No;
    const note = `Found ${pluralize(found, 'match', 'matches')} (${notes.join('; ')})`;
    session.note(note, { isNews: notes.length > 0, quiet: flags.quiet });
  });
}
