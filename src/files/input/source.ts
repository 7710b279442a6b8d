// Where an input's raw bytes come from. Detection reads an input's first bytes more than once, so even a
// pipe can be read again from its start.
import { fstatSync } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { RiffleError } from '../../core/errors';
import { abandonable, readSome } from '../system/descriptors';
import { attempt } from '../system/errors';
import { readerOf, type Reader } from './reader';

export const STANDARD_INPUT = '-';

export interface Source {
  /** For messages. */
  readonly name: string;
  /** Known for a regular file, which alone can be read from any offset. */
  readonly size?: number;
  /** How far the latest reader has come. */
  readonly position: number;
  /** After the `last` reader, a pipe can no longer be read again. */
  open(last: boolean): Reader;
  close(): Promise<void>;
}

export interface SourceSettings {
  /** There are so many inputs that none may keep a file open between reads. */
  readonly closesWhenIdle: boolean;
  readonly signal?: AbortSignal;
}

export async function openSource(path: string, { closesWhenIdle, signal }: SourceSettings): Promise<Source> {
  if (path === STANDARD_INPUT) {
    // A closed standard input is opened on the null device by Node, so there is always something to ask.
    if (fstatSync(0).isDirectory()) throw isFolder('standard input');
    return new PipeSource('standard input', { fd: 0, close: () => Promise.resolve() }, signal);
  }
  const stats = await attempt(stat(path), path, 'read');
  if (stats.isDirectory()) throw isFolder(path);
  // Files under /proc have no size, but have bytes.
  if (stats.isFile() && (stats.size > 0 || closesWhenIdle))
    return new FileSource(path, stats.size, stats.ino, closesWhenIdle);
  return new PipeSource(path, await abandonable(attempt(open(path), path, 'read'), signal), signal);
}

export class FileSource implements Source {
  position = 0;
  private handle: FileHandle | undefined;

  constructor(
    readonly name: string,
    readonly size: number,
    private readonly inode: number,
    private readonly closesWhenIdle: boolean,
  ) {}

  open(): Reader {
    return this.openSpan(0, Infinity);
  }

  openSpan(start: number, end: number): Reader {
    let at = start;
    return {
      read: async (into) => {
        const count = await attempt(this.readAt(into.subarray(0, end - at), at), this.name, 'read');
        this.position = at += count;
        return count;
      },
      close: () => Promise.resolve(),
    };
  }

  async close(): Promise<void> {
    const { handle } = this;
    this.handle = undefined;
    await handle?.close();
  }

  private async readAt(into: Uint8Array, position: number): Promise<number> {
    if (!this.handle) {
      this.handle = await open(this.name);
      if ((await this.handle.stat()).ino !== this.inode) {
        const reason = 'It was replaced while it was being read. Run this again.';
        throw new RiffleError('system', reason, { place: { file: this.name } });
      }
    }
    const count = await readSome(this.handle.fd, into, position);
    if (this.closesWhenIdle) await this.close();
    return count;
  }
}

class PipeSource implements Source {
  position = 0;
  private seen: Uint8Array[] = [];
  private hasEnded = false;

  constructor(
    readonly name: string,
    private readonly handle: Pick<FileHandle, 'fd' | 'close'>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  open(last: boolean): Reader {
    const replay = readerOf(Buffer.concat(this.seen));
    if (last) this.seen = [];
    this.position = 0;
    return {
      read: async (into) => {
        const count = (await replay.read(into)) || (await this.readOn(into, last));
        this.position += count;
        return count;
      },
      close: () => Promise.resolve(),
    };
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async readOn(into: Uint8Array, last: boolean): Promise<number> {
    // A terminal gives its end only once.
    if (this.hasEnded) return 0;
    const count = await abandonable(
      attempt(readSome(this.handle.fd, into, null), this.name, 'read'),
      this.signal,
    );
    this.hasEnded = count === 0;
    if (!last) this.seen.push(Buffer.from(into.subarray(0, count)));
    return count;
  }
}

function isFolder(file: string): RiffleError {
  return new RiffleError('input', 'This is a folder. Name the files in it.', { place: { file } });
}
