import { writeSync } from 'node:fs';
import type { Control, Sink } from '../files';
import { isTerminal, mayBeTerminal, writeAll } from '../files/system/descriptors';
import { errorCode, explainError } from '../files/system/errors';
import { ProgressBar } from './progress-bar';

export const enum Exit {
  Done = 0,
  /** `--check` found disorder, or `find` found nothing. */
  No = 1,
  Error = 2,
}

const STDOUT = 1;
const STDERR = 2;

/** The process as a subcommand sees it: standard output and error, the exit code, and signals. */
export class Session {
  exit = Exit.Done;
  private readonly cancellation = new AbortController();
  private readonly bar = new ProgressBar(() => isTerminal(STDERR));

  readonly control: Control = {
    signal: this.cancellation.signal,
    onProgress: (progress) => this.bar.show(progress),
  };

  readonly stdout: Sink = {
    write: async (bytes) => {
      try {
        if (mayBeTerminal(STDOUT)) this.bar.close();
        if (!isWindowsConsole(STDOUT)) return await writeAll(STDOUT, bytes);
        await new Promise((resolve) => process.stdout.write(bytes, resolve));
      } catch (error) {
        throw isClosedPipe(error) ? error : explainError(error, 'standard output', 'write');
      }
    },
  };

  cancel(): void {
    this.cancellation.abort();
  }

  /** A line for standard error. File names may hold control characters, which must not reach a terminal. */
  say(message: string): void {
    this.bar.close();
    const line = `${message.replace(/(?!\n)\p{Cc}/gu, '\ufffd')}\n`;
    try {
      if (isWindowsConsole(STDERR)) process.stderr.write(line);
      else writeSync(STDERR, line);
    } catch {
      // With standard error closed there is no one left to tell.
    }
  }

  /** Says what was done. A script hears of it only when something was detected or assumed. */
  note(message: string, { isNews, quiet }: { isNews: boolean; quiet?: boolean }): void {
    if (!quiet && isNews) this.say(message);
    else this.bar.close();
  }
}

/** Only a stream knows how to show UTF-8 there. Elsewhere streams are left alone, since they are slow to load. */
function isWindowsConsole(fd: number): boolean {
  return process.platform === 'win32' && isTerminal(fd);
}

/** A Node program gives its children sockets for pipes, and Windows has its own word. */
export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(errorCode(error) ?? '');
}
