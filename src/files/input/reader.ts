import { copyBytes } from '../system/shared-buffers';

/** A stream of bytes that fills the caller's buffer, so that a plain file is read with no copy and no garbage. */
export interface Reader {
  /** Resolves to the number of bytes read, which is 0 only at the end. */
  read(into: Uint8Array): Promise<number>;
  close(): Promise<void>;
}

/** Small enough for a thousand inputs to hold one each. */
const BLOCK = 64 * 1024;

/** Reads until `into` is full or the stream ends, and resolves to the number of bytes read. */
export async function fill(reader: Reader, into: Uint8Array): Promise<number> {
  let length = 0;
  for (let count = -1; count !== 0 && length < into.length; length += count) {
    count = await reader.read(into.subarray(length));
  }
  return length;
}

/** The next `size` bytes, or fewer at the end, in a buffer of their own length. */
export async function readUpTo(reader: Reader, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Buffer.allocUnsafeSlow(size).buffer);
  const length = await fill(reader, bytes);
  // A part of a buffer would keep all of it alive, and all of it would be copied to a worker.
  return length < size ? bytes.slice(0, length) : bytes;
}

export async function skip(reader: Reader, count: number): Promise<Reader> {
  await fill(reader, Buffer.allocUnsafe(count));
  return reader;
}

/** Ends after `length` bytes. */
export function limited(reader: Reader, length: number): Reader {
  return {
    async read(into) {
      const count = length > 0 ? await reader.read(into.subarray(0, length)) : 0;
      length -= count;
      return count;
    },
    close: () => reader.close(),
  };
}

/** Puts bytes that have been read back in front of their stream. */
export function prefixed(bytes: Uint8Array, reader: Reader): Reader {
  const first = readerOf(bytes);
  return { read: async (into) => (await first.read(into)) || reader.read(into), close: () => reader.close() };
}

/** Passes a stream through a step that works on blocks, such as decoding. */
export function transformed(
  reader: Reader,
  step: (blocks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>,
  rethrow?: (error: unknown) => never,
): Reader {
  const blocks = step(blocksOf(reader))[Symbol.asyncIterator]();
  let pending = readerOf([]);
  return {
    async read(into) {
      for (;;) {
        const count = await pending.read(into);
        if (count > 0) return count;
        const next = await blocks.next().catch(rethrow);
        if (next.done) return 0;
        pending = readerOf(next.value);
      }
    },
    async close() {
      await blocks.return?.();
      await reader.close();
    },
  };
}

/** Reads bytes, or blocks of bytes none of which is empty. Each block is let go once it has been read. */
export function readerOf(bytes: Uint8Array | readonly Uint8Array[]): Reader {
  const blocks = [bytes].flat().reverse();
  return {
    async read(into) {
      const block = blocks.pop();
      if (!block) return 0;
      if (block.length > into.length) blocks.push(block.subarray(into.length));
      return copyBytes(block.subarray(0, into.length), into).length;
    },
    close: () => Promise.resolve(),
  };
}

async function* blocksOf(reader: Reader): AsyncGenerator<Uint8Array> {
  for (;;) {
    const block = Buffer.allocUnsafe(BLOCK);
    const length = await reader.read(block);
    if (length === 0) return;
    yield block.subarray(0, length);
  }
}
