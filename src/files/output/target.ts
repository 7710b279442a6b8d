import { constants, type BigIntStats } from 'node:fs';
import { access, lstat, open, readlink, realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { RiffleError } from '../../core/errors';
import { abandonable, writeAll } from '../system/descriptors';
import { attempt, cancelled, errorCode, explainError } from '../system/errors';
import { removeStaleFiles, type TempFile, type TempFiles } from './temp-files';

/** Somewhere other than a file for a result to go. It must be done with the bytes when it resolves. */
export interface Sink {
  write(bytes: Uint8Array): Promise<void>;
}

/** A file's path, or a sink. */
export type Destination = string | Sink;

export interface Target extends Sink {
  readonly name?: string;
  /** The file that the result will take the place of. */
  readonly replaces?: BigIntStats;
  /** The folder whose disk the result will fill. */
  readonly folder?: string;
  /** Makes the result final. */
  commit(): Promise<void>;
  close(): Promise<void>;
}

/** These name an open descriptor, even when a regular file is behind it. */
const DESCRIPTOR_PATH = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/[^/]+\/fd\/\d+)$/;
/** On Windows a virus scanner or an indexer holds a file for a moment, and renaming over it fails meanwhile. */
const RENAME_WAITS_MS = process.platform === 'win32' ? [20, 100, 400, 1500] : [];
const FILE_IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

const nothing = (): Promise<void> => Promise.resolve();

/** For a job that writes nothing. */
export const NULL_SINK: Sink = { write: nothing };

export async function openTarget(
  destination: Destination,
  temps: TempFiles,
  signal?: AbortSignal,
): Promise<Target> {
  if (typeof destination !== 'string') {
    return {
      write: (bytes) => abandonable(destination.write(bytes), signal),
      commit: nothing,
      close: nothing,
    };
  }
  try {
    const old = await statIfAny(destination);
    const isDevice = (old && !old.isFile()) || DESCRIPTOR_PATH.test(destination);
    return await (isDevice
      ? openDevice(destination, signal)
      : openReplacement(destination, old, temps, signal));
  } catch (error) {
    throw explainError(error, destination, 'write');
  }
}

/** A pipe or a device is written to, never replaced. */
async function openDevice(path: string, signal: AbortSignal | undefined): Promise<Target> {
  const handle = await abandonable(open(path, 'a'), signal);
  return {
    name: path,
    write: (bytes) => abandonable(attempt(writeAll(handle.fd, bytes), path, 'write'), signal),
    commit: nothing,
    close: () => handle.close(),
  };
}

/** The result grows beside the file and takes its place in one rename, so the file is always wholly old or new. */
async function openReplacement(
  name: string,
  old: BigIntStats | undefined,
  temps: TempFiles,
  signal: AbortSignal | undefined,
): Promise<Target> {
  const path = await followLinks(name);
  const folder = dirname(path);
  // The mode is asked as well, since the superuser has access to everything.
  if (old && !((old.mode & 0o222n) !== 0n && (await isWritable(path)))) {
    const reason = 'It is read-only. Make it writable, or write the result to another file.';
    throw new RiffleError('system', reason, { place: { file: name } });
  }
  await removeStaleFiles(folder);
  const temp = await temps.create(folder, { hidden: true });

  async function commit(): Promise<void> {
    await inherit(temp, old);
    await temp.handle.sync();
    if (!isSameFile(old, await statIfAny(path))) {
      const reason = 'It changed while it was being sorted, so it was left as it is. Run this again.';
      throw new RiffleError('system', reason, { place: { file: name } });
    }
    if (signal?.aborted) throw cancelled();
    await renameOver(temps, temp, path);
    await syncFolder(folder);
  }

  return {
    name,
    replaces: old,
    folder,
    write: (bytes) => attempt(writeAll(temp.handle.fd, bytes), name, 'write'),
    commit: () => attempt(commit(), name, 'write'),
    close: nothing,
  };
}

/** Also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats?.isSymbolicLink()) return path;
  return followLinks(resolve(await realpath(dirname(path)), await readlink(path)));
}

async function inherit({ handle }: TempFile, old: BigIntStats | undefined): Promise<void> {
  // Only the superuser can give a file away, and some file systems have neither owners nor modes.
  const tolerate = (error: unknown): void => {
    if (!['EPERM', 'ENOTSUP', 'EINVAL', 'ENOSYS'].includes(errorCode(error) ?? '')) throw error;
  };
  if (old) {
    await handle
      .chown(Number(old.uid), Number(old.gid))
      .catch(() => handle.chown(-1, Number(old.gid)))
      .catch(tolerate);
  }
  await handle.chmod(old ? Number(old.mode & 0o7777n) : 0o666 & ~process.umask()).catch(tolerate);
}

async function renameOver(temps: TempFiles, temp: TempFile, path: string): Promise<void> {
  for (const wait of RENAME_WAITS_MS) {
    try {
      return await temps.keep(temp, path);
    } catch (error) {
      if (!FILE_IN_USE.includes(errorCode(error) ?? '')) throw error;
      await new Promise((resume) => setTimeout(resume, wait));
    }
  }
  await temps.keep(temp, path);
}

/** Flushes the rename itself. The file has been replaced by now, and Windows cannot do this, so it never fails. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a?.ino === b?.ino && a?.size === b?.size && a?.mtimeNs === b?.mtimeNs && a?.ctimeNs === b?.ctimeNs;
}

function isWritable(path: string): Promise<boolean> {
  return access(path, constants.W_OK).then(
    () => true,
    () => false,
  );
}

async function statIfAny(path: string): Promise<BigIntStats | undefined> {
  try {
    return await stat(path, { bigint: true });
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
