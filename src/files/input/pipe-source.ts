// Detection reads an input more than once, so a pipe keeps what it has given until its last reader is opened.
import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { abandonable, readSome, writeAll } from '../system/descriptors';
import { attempt } from '../system/errors';
import { ChangeWatch } from './change-watch';
import { readerOf, type Reader } from './reader';

export interface PipeSettings {
  readonly signal?: AbortSignal;
  /** Where a backlog goes on once it has `after` bytes in memory. Without this, it all stays in memory. */
  readonly overflow?: { readonly after: number; createFile(): Promise<OverflowFile> };
}

interface OverflowFile {
  readonly path: string;
  readonly handle: FileHandle;
}

/** What has been read from a pipe: the first of it in memory, and any more in a temp file. */
export class Backlog {
  /** A terminal gives its end only once, so that is kept too. */
  hasEnded = false;
  private blocks: Uint8Array[] = [];
  private inMemory = 0;
  private file: OverflowFile | undefined;

  async add(bytes: Uint8Array, { overflow }: PipeSettings): Promise<void> {
    if (overflow && this.inMemory > overflow.after) {
      const { path, handle } = (this.file ??= await overflow.createFile());
      await attempt(writeAll(handle.fd, bytes), dirname(path), 'temp');
    } else {
      this.blocks.push(Buffer.from(bytes));
      this.inMemory += bytes.length;
    }
  }

  /** Reads what has been added so far. The `last` replay frees the memory as it goes. */
  replay(last: boolean): Pick<Reader, 'read'> {
    const memory = readerOf(this.blocks);
    if (last) this.blocks = [];
    let { file } = this;
    let at = 0;
    return {
      async read(into) {
        const count = await memory.read(into);
        if (count > 0 || !file) return count;
        const stored = await attempt(readSome(file.handle.fd, into, at), dirname(file.path), 'temp');
        at += stored;
        if (stored === 0) file = undefined;
        return stored;
      },
    };
  }
}

/** Anything that can be read only in sequence. That includes a file that was redirected to standard input. */
export class PipeSource {
  readonly size = undefined;
  /** How far the latest reader has come. */
  position = 0;
  private readonly watch: ChangeWatch | undefined;

  constructor(
    readonly name: string,
    readonly stats: BigIntStats | undefined,
    private readonly handle: Pick<FileHandle, 'fd' | 'close'>,
    private readonly backlog: Backlog,
    private readonly settings: PipeSettings,
  ) {
    this.watch = stats?.isFile() && stats.size > 0 ? new ChangeWatch(name, stats) : undefined;
    this.watch?.recordEnds(handle.fd);
  }

  /** After the `last` reader, no other can be opened. */
  open(last: boolean): Reader {
    const replay = this.backlog.replay(last);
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
    const { backlog, handle, name, settings } = this;
    if (backlog.hasEnded) return 0;
    const count = await abandonable(attempt(readSome(handle.fd, into, null), name, 'read'), settings.signal);
    backlog.hasEnded = count === 0;
    if (count === 0) this.watch?.verify(handle.fd);
    if (count > 0 && !last) await backlog.add(into.subarray(0, count), settings);
    return count;
  }
}
