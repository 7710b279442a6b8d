import type { Gunzip } from 'node:zlib';
import { RiffleError } from '../../core/errors';
import { errorCode } from '../system/errors';

/** The default of 16 KB costs a trip to the thread pool for every few hundred lines. */
const CHUNK_SIZE = 128 * 1024;

export function isGzipName(path: string): boolean {
  return /\.gz$/i.test(path);
}

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b && start[2] === 0x08;
}

/** Unpacks every member. zlib stops at zeros after a member, which tapes and some archivers leave between two. */
export async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  // Loaded here, since most runs do not need it.
  const { createGunzip } = await import('node:zlib');
  const blocks = packed[Symbol.asyncIterator]();
  const nextBlock = async (): Promise<Uint8Array | undefined> => (await blocks.next()).value;
  for (let block = await nextBlock(); block;) {
    const start = block.findIndex((byte) => byte !== 0);
    if (start < 0) {
      block = await nextBlock();
      continue;
    }
    const stream = createGunzip({ chunkSize: CHUNK_SIZE });
    const feeding = feed(stream, block.subarray(start), nextBlock);
    try {
      yield* stream;
    } catch (error) {
      if (!errorCode(error)?.startsWith('Z_')) throw error;
      throw new RiffleError(
        'input',
        `This gzip file is damaged or incomplete (${(error as Error).message}).`,
      );
    } finally {
      // No read may still be under way when the input is opened again.
      block = await feeding;
    }
  }
}

/** Writes blocks to a stream until it takes no more, and returns what it left of the last. Failures go to the stream. */
async function feed(
  stream: Gunzip,
  first: Uint8Array,
  nextBlock: () => Promise<Uint8Array | undefined>,
): Promise<Uint8Array | undefined> {
  let resume = (): void => undefined;
  stream.once('close', () => resume());
  try {
    for (let block: Uint8Array | undefined = first; block && !stream.destroyed; block = await nextBlock()) {
      const before = stream.bytesWritten;
      await new Promise<void>((resolve) => {
        resume = resolve;
        stream.write(block, () => resolve());
      });
      const taken = stream.bytesWritten - before;
      if (taken < block.length) return block.subarray(taken);
    }
    stream.end();
  } catch (error) {
    stream.destroy(error as Error);
  }
  return undefined;
}

export interface Compressor {
  write(bytes: Uint8Array): Promise<void>;
  end(): Promise<void>;
}

export async function gzipTo(write: (bytes: Uint8Array) => Promise<void>): Promise<Compressor> {
  const gzip = (await import('node:zlib')).createGzip({ chunkSize: CHUNK_SIZE });
  const drained = (async () => {
    for await (const block of gzip) await write(block);
  })();
  let failure: ((error: unknown) => void) | undefined;
  drained.catch((error) => failure?.(error));
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        failure = reject;
        gzip.write(bytes, (error) => (error ? drained.then(() => reject(error), reject) : resolve()));
      }),
    end() {
      gzip.end();
      return drained;
    },
  };
}
