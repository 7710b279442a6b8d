import type { Command } from 'commander';
import { describeFault, RiffleError } from '../core/errors';
import { reviewFile, saveSorted, STANDARD_INPUT } from '../files';
import { inputsOf } from './flags';
import { Exit, type Session } from './session';

const DETAILS = `
A region runs from a comment with "keep-sorted start" to one with "keep-sorted end".
Exit codes: 0 done, 1 --check found a region out of order, 2 a wrong marker or another error.

Examples:
  riffle keep-sorted BUILD words.txt
  git ls-files -z | xargs -0 riffle keep-sorted --check`;

export function addKeepSorted(riffle: Command, session: Session): void {
  riffle
    .command('keep-sorted')
    .description(
      'Sort the marked regions of files, in place. With -, read standard input and write standard output.',
    )
    .summary('sort the regions between keep-sorted markers')
    .argument('<file...>')
    .option('--check', 'change nothing, and name each region that is out of order')
    .addHelpText('after', DETAILS)
    .action(async (paths: string[], { check = false }: { check?: boolean }) => {
      for (const path of inputsOf(paths)) {
        // One file's trouble does not keep the others from being sorted.
        await keepSorted(path, check, session).catch((error) => {
          if (!(error instanceof RiffleError) || error.code === 'cancelled') throw error;
          report(session, Exit.Error, `riffle: ${describeFault(error.fault)}`);
        });
      }
    });
}

async function keepSorted(path: string, onlyChecks: boolean, session: Session): Promise<void> {
  const file = await reviewFile(path, session.control);
  for (const { line, message } of file.mistakes)
    report(session, Exit.Error, `${file.name}:${line + 1}: ${message}`);
  if (onlyChecks) {
    for (const { line, message } of file.disorders)
      report(session, Exit.No, `${file.name}:${line + 1}: ${message}`);
  } else if (path === STANDARD_INPUT) {
    await session.stdout.write(file.sorted);
  } else if (file.disorders.length > 0) {
    await saveSorted(file, session.control);
  }
}

function report(session: Session, exit: Exit, message: string): void {
  session.say(message);
  if (exit > session.exit) session.exit = exit;
}
