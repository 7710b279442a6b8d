import { RiffleError } from '../../core/errors';
import { errorCode } from '../system/errors';

/** The default of 16 KB costs a trip to the thread pool for every few hundred lines. */
const CHUNK_SIZE = 128 * 1024;

export function isGzipName(path: string): boolean {
  return /\.gz$/i.test(path);
}

/** zlib is loaded only here, since most runs do not need it. */
export async function* gunzip(blocks: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  try {
    // The iteration meets any error, so the callback has nothing to do.
    yield* pipeline(blocks, createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined);
  } catch (error) {
    if (!errorCode(error)?.startsWith('Z_')) throw error;
    const reason = `Its name says gzip, but it is damaged or no gzip file (${(error as Error).message}).`;
    throw new RiffleError('input', reason, { place: { file } });
  }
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
