import { constants } from 'node:os';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { describeFault, RiffleError } from '../core/errors';
import { addFind } from './find';
import { flagOf } from './flags';
import { respell } from './gnu/respell';
import { addKeepSorted } from './keep-sorted';
import { addMerge } from './merge';
import { addRanges } from './ranges';
import { Exit, isClosedPipe, Session } from './session';
import { addSort } from './sort';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
/** A POSIX shell reports a death by signal as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;

const EXIT_CODES = `
Exit codes:
  0  success
  1  --check found something out of order, or find found nothing
  2  an error`;

export async function main(argv: readonly string[]): Promise<void> {
  const session = new Session();
  let caught: NodeJS.Signals | undefined;
  for (const signal of SIGNALS) {
    // Once only, so that a second signal ends a clean-up that hangs.
    process.once(signal, () => {
      caught = signal;
      session.cancel();
    });
  }
  // Past a limit on file size, the write should fail and be explained, not kill the process.
  if (process.platform !== 'win32') process.on('SIGXFSZ', () => undefined);

  try {
    const riffle = program(session);
    await riffle.parseAsync(await respell(argv.slice(2), riffle, session.control), { from: 'user' });
  } catch (error) {
    session.exit = report(error, session);
  }
  process.exitCode = session.exit;
  if (caught && session.exit === Exit.Error) endBy(caught);
}

/** A shell tells an interrupted command from a failed one by how it ended. */
function endBy(signal: NodeJS.Signals): void {
  // On Windows a process that is killed exits with 1, which would mean that disorder was found.
  if (process.platform === 'win32') process.exit(SIGNAL_EXIT_BASE + constants.signals[signal]);
  process.kill(process.pid, signal);
}

function program(session: Session): Command {
  const riffle = new Command('riffle')
    .description('Sort, merge and search lines, tables, logs, code and ranges, in files of any size.')
    .version(version, '-V, --version', 'print the version number')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help for a command')
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      // The reader of the help may go before its end, as `head` does.
      writeOut: (text) => process.stdout.once('error', () => undefined).write(text),
      outputError: (message) => session.say(`riffle: ${plainly(message)}`),
    })
    .showHelpAfterError('Add --help to see what you can type.')
    .addHelpText('after', EXIT_CODES);
  for (const add of [addSort, addMerge, addFind, addRanges, addKeepSorted]) add(riffle, session);
  return riffle;
}

/** Rewords those of commander's messages that speak of its own concepts. */
function plainly(message: string): string {
  return message
    .trim()
    .replace(/^error: /, '')
    .replace(
      /^command-argument value (.*) is invalid for argument '(.*)'\. Allowed choices are/s,
      'unknown $2 $1. Choose one of',
    )
    .replace(/ argument missing$/, ' needs a value');
}

function report(error: unknown, session: Session): Exit {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Done : Exit.Error;
  // Whoever reads the output has had all they want.
  if (isClosedPipe(error)) return Exit.Done;
  const message =
    error instanceof RiffleError
      ? describeFault(error.fault, flagOf)
      : `Unexpected failure, which is a bug in Riffle: ${String(error)}`;
  session.say(`riffle: ${message}`);
  return Exit.Error;
}
