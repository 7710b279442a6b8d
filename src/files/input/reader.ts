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

export async function skip(reader: Reader, count: number): Promise<Reader> {
  await fill(reader, Buffer.allocUnsafe(count));
  return reader;
}

/** Passes a stream through a step that works on blocks, such as decoding. */
export function transformed(
  reader: Reader,
  step: (blocks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>,
): Reader {
  const blocks = step(blocksOf(reader))[Symbol.asyncIterator]();
  let pending: Uint8Array = new Uint8Array(0);
  return {
    async read(into) {
      while (pending.length === 0) {
        const next = await blocks.next();
        if (next.done) return 0;
        pending = next.value;
      }
      const { length } = copyBytes(pending.subarray(0, into.length), into);
      pending = pending.subarray(length);
      return length;
    },
    async close() {
      await blocks.return?.();
      await reader.close();
    },
  };
}

export function readerOf(bytes: Uint8Array): Reader {
  let at = 0;
  return {
    async read(into) {
      const { length } = copyBytes(bytes.subarray(at, at + into.length), into);
      at += length;
      return length;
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
