// Reading and writing by file descriptor, for files and pipes alike.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Tty from 'node:tty';
import { cancelled, errorCode } from './errors';

/** How long to wait for a pipe that another program has made non-blocking. */
const RETRY_MS = 1;

type Done = (error: Error | null, count: number) => void;

/** Resolves to the number of bytes read, 0 at the end. With no `position`, reads on from the last read. */
export async function readSome(fd: number, into: Uint8Array, position: number | null): Promise<number> {
  try {
    return await whenReady((done) => fs.read(fd, into, 0, into.length, position, done));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

export async function writeAll(fd: number, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) {
    at += await whenReady((done) => fs.write(fd, bytes, at, bytes.length - at, null, done));
  }
}

/** Undefined where the system does not tell: on Windows, Node 20 cannot for a console or for NUL. */
export function statsOf(fd: number): fs.BigIntStats | undefined {
  try {
    return fs.fstatSync(fd, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Quicker than `isTerminal`, but also true of the null device. */
export function mayBeTerminal(fd: number): boolean {
  return statsOf(fd)?.isCharacterDevice() !== false;
}

/** Touching `process.stdout` makes a pipe non-blocking, and `node:tty` takes milliseconds to load. */
export function isTerminal(fd: number): boolean {
  if (!mayBeTerminal(fd)) return false;
  const { isatty }: typeof Tty = createRequire(__filename)('node:tty');
  return isatty(fd);
}

/** For a step on a pipe, which may wait for ever and cannot itself be cancelled. */
export function abandonable<T>(step: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return step;
  return new Promise((resolve, reject) => {
    const abandon = (): void => reject(cancelled());
    if (signal.aborted) abandon();
    signal.addEventListener('abort', abandon);
    step.then(resolve, reject).finally(() => signal.removeEventListener('abort', abandon));
  });
}

function whenReady(start: (done: Done) => void): Promise<number> {
  return new Promise((resolve, reject) => {
    start(function done(error, count) {
      if (!error) resolve(count);
      else if (errorCode(error) === 'EAGAIN') setTimeout(start, RETRY_MS, done);
      else reject(error);
    });
  });
}
