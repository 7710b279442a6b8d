// The one owner of temp files. A name holds its owner's machine and process, so that a later run can tell
// the files of a run that was killed from those of one that is still going.
import { readlinkSync } from 'node:fs';
import { open, readdir, rename, rm, type FileHandle } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../system/errors';

const NAME = /^\.?riffle-([0-9a-z]+)-(\d+)-[0-9a-z]+\.tmp$/;
const OWNER_ONLY = 0o600;

export interface TempFile {
  readonly path: string;
  readonly handle: FileHandle;
}

export class TempFiles {
  private readonly files = new Set<TempFile>();

  /** A file beside the user's own is `hidden`, so that it does not flash up in their file list. */
  async create(folder: string, { hidden = false } = {}): Promise<TempFile> {
    const unique = Math.random().toString(36).slice(2);
    const path = join(folder, `${hidden ? '.' : ''}riffle-${machine()}-${process.pid}-${unique}.tmp`);
    const file = { path, handle: await open(path, 'wx+', OWNER_ONLY) };
    this.files.add(file);
    return file;
  }

  /** Gives a file its lasting name, after which it is no longer removed. */
  async keep(file: TempFile, path: string): Promise<void> {
    await file.handle.close();
    await rename(file.path, path);
    this.files.delete(file);
  }

  async remove(file: TempFile): Promise<void> {
    this.files.delete(file);
    // What could not be flushed is about to go anyway.
    await file.handle.close().catch(() => undefined);
    await rm(file.path, { force: true });
  }

  async removeAll(): Promise<void> {
    await Promise.allSettled([...this.files].map((file) => this.remove(file)));
  }
}

/** Removes what dead runs have left in a folder. It is a courtesy, so it never fails. */
export async function removeStaleFiles(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  const stale = names.filter((name) => {
    const [, owner, pid] = NAME.exec(name) ?? [];
    return owner !== undefined && owner === machine() && !isRunning(Number(pid));
  });
  await Promise.allSettled(stale.map((name) => rm(join(folder, name))));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** A process id means something only on its own host and, on Linux, in its own container. */
function machine(): string {
  let identity = hostname();
  try {
    identity += readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has process namespaces.
  }
  return [...identity].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0).toString(36);
}
