// Where an input's raw bytes come from.
import type { BigIntStats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { RiffleError } from '../../core/errors';
import { abandonable, isTerminal, statsOf } from '../system/descriptors';
import { attempt } from '../system/errors';
import { FileSource } from './file-source';
import { Backlog, PipeSource, type PipeSettings } from './pipe-source';

export const STANDARD_INPUT = '-';

export type Source = FileSource | PipeSource;

export interface SourceSettings extends PipeSettings {
  /** There are so many inputs that none may keep a file open between reads. */
  readonly closesWhenIdle?: boolean;
}

/** A process has one standard input, so what one source has looked at must be there for the next. */
let standardBacklog: Backlog | undefined;

export async function openSource(path: string, settings: SourceSettings): Promise<Source> {
  if (path === STANDARD_INPUT) {
    const name = 'standard input';
    const stats = statsOf(0);
    refuseFolder(name, stats);
    const handle = { fd: 0, close: () => Promise.resolve() };
    return new PipeSource(name, stats, handle, (standardBacklog ??= new Backlog()), settings);
  }
  const { closesWhenIdle = false, signal } = settings;
  const stats = await attempt(stat(path, { bigint: true }), path, 'read');
  refuseFolder(path, stats);
  // Files under /proc have no size, but have bytes.
  if (stats.isFile() && (stats.size > 0 || closesWhenIdle))
    return new FileSource(path, stats, closesWhenIdle);
  const handle = await abandonable(attempt(open(path), path, 'read'), signal);
  return new PipeSource(path, stats, handle, new Backlog(), settings);
}

/** Waits for the first byte of a pipe or a redirected file, or for its end. The byte can still be read afterwards. */
export async function hasStandardInput(signal?: AbortSignal): Promise<boolean> {
  if (isTerminal(0)) return false;
  const source = await openSource(STANDARD_INPUT, { signal });
  return (await source.open(false).read(new Uint8Array(1))) > 0;
}

function refuseFolder(file: string, stats: BigIntStats | undefined): void {
  if (!stats?.isDirectory()) return;
  throw new RiffleError('input', 'This is a folder, not a file. Name the files in it.', { place: { file } });
}
