import type { BigIntStats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { readSome } from '../system/descriptors';
import { attempt } from '../system/errors';
import { ChangeWatch } from './change-watch';
import type { Reader } from './reader';

/** A regular file, which can be read from any offset. */
export class FileSource {
  readonly size: number;
  /** How far the latest reader has come. */
  position = 0;
  private handle: FileHandle | undefined;
  private readonly watch: ChangeWatch;
  private hasUnverifiedReads = false;

  constructor(
    readonly name: string,
    readonly stats: BigIntStats,
    private readonly closesWhenIdle: boolean,
  ) {
    this.size = Number(stats.size);
    this.watch = new ChangeWatch(name, stats);
  }

  open(): Reader {
    return this.openSpan(0, Infinity);
  }

  /** At its end, the reader throws if the file has changed. */
  openSpan(start: number, end: number): Reader {
    let at = start;
    return {
      read: async (into) => {
        const count = await this.readAt(into.subarray(0, end - at), at);
        this.position = at += count;
        return count;
      },
      close: () => Promise.resolve(),
    };
  }

  /** Throws if the file changed under a reader that stopped before its end. */
  async verify(): Promise<void> {
    if (this.hasUnverifiedReads) await this.readAt(new Uint8Array(0), 0);
  }

  async close(): Promise<void> {
    const { handle } = this;
    this.handle = undefined;
    await handle?.close();
  }

  private async readAt(into: Uint8Array, position: number): Promise<number> {
    const { fd } = (this.handle ??= await attempt(open(this.name), this.name, 'read'));
    try {
      const count = await attempt(readSome(fd, into, position), this.name, 'read');
      if (count > 0) this.watch.record(position, into.subarray(0, count));
      else this.watch.verify(fd);
      this.hasUnverifiedReads = count > 0;
      return count;
    } finally {
      if (this.closesWhenIdle) await this.close();
    }
  }
}
