import { CR, LF } from '../../core/ascii';
import { RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import { boundariesOf, unitOf, type Shape } from '../../core/units/table';
import type { BoundaryFinder } from '../../core/units/unit';
import { asBuffer } from '../encoding/codec';
import { copyBytes } from '../system/shared-buffers';
import { fill, type Reader } from './reader';

const MB = 1024 * 1024;
/** A record and its key are held whole, some sixteen times over on their way, so the longest takes about 1 GB. */
export const MAX_RECORD_SIZE = 64 * MB;
/** A longer record goes into shared memory, since a worker would get two more copies of any other. */
const MAX_UNSHARED = 4 * MB;
/** Room for the CRLF that a last line may be given. */
const ENDING_ROOM = 2;
/** The longest record, its own ending, and that room. */
const MAX_BUFFER = MAX_RECORD_SIZE + 2 * ENDING_ROOM;

/** Cuts a stream into chunks of whole records, each record with a line ending. */
export class Chunker {
  /** The last line had no ending, and was given one. */
  lacksFinalEnding = false;
  hasEnded = false;
  private carried: Uint8Array = new Uint8Array(0);
  private readonly boundaries: BoundaryFinder;

  /** `endsInCrlf` is about the line before the stream, if there is one. */
  constructor(
    private readonly reader: Reader,
    private readonly shape: Shape,
    private endsInCrlf: boolean,
  ) {
    this.boundaries = boundariesOf(shape);
  }

  /**
   * The next chunk. The last one may be empty. It lies in `buffer`, unless a record is too long for that.
   * `takeShared` is called at most once, for a very long record.
   */
  async next(buffer: Uint8Array, takeShared: (size: number) => Uint8Array): Promise<Uint8Array> {
    let shared: Uint8Array | undefined;
    let chunk = this.carried;
    for (;;) {
      if (buffer.length - ENDING_ROOM <= chunk.length) {
        if (buffer.length >= MAX_BUFFER) throw recordTooLong(this.shape);
        const size = Math.min(2 * chunk.length + ENDING_ROOM, MAX_BUFFER);
        // Memory counts only once it is written to, so room for the longest record is taken at once.
        buffer =
          size > MAX_UNSHARED ? (shared ??= takeShared(MAX_BUFFER)).subarray(0, size) : new Uint8Array(size);
      }
      if (chunk.buffer !== buffer.buffer) copyBytes(chunk, buffer);
      const room = buffer.subarray(chunk.length, -ENDING_ROOM);
      const count = await fill(this.reader, room);
      chunk = buffer.subarray(0, chunk.length + count);
      if (count < room.length) return this.finish(buffer, chunk.length);
      // A Buffer searches many times faster than a plain array.
      const end = this.boundaries.last(asBuffer(chunk));
      if (end === 0) continue;
      this.carried = Buffer.from(chunk.subarray(end));
      this.endsInCrlf = chunk[end - 2] === CR;
      return chunk.subarray(0, end);
    }
  }

  private async finish(buffer: Uint8Array, length: number): Promise<Uint8Array> {
    this.hasEnded = true;
    await this.reader.close();
    const ending = missingEnding(buffer.subarray(0, length), this.endsInCrlf);
    this.lacksFinalEnding = ending.length > 0;
    buffer.set(ending, length);
    return buffer.subarray(0, length + ending.length);
  }
}

/** The ending that a text's last line lacks, if any: that of the line before, which `followsCrlf` if it lies outside. */
export function missingEnding(text: Uint8Array, followsCrlf: boolean): number[] {
  if (text.length === 0 || text.at(-1) === LF) return [];
  const lastFeed = asBuffer(text).lastIndexOf(LF);
  // After a CR of the line's own, a bare LF would turn that CR into part of the ending.
  const isCrlf = text.at(-1) === CR || (lastFeed < 0 ? followsCrlf : text[lastFeed - 1] === CR);
  return isCrlf ? [CR, LF] : [LF];
}

export function recordTooLong(shape: Shape): RiffleError {
  const reason = `The record that starts here is longer than the limit of ${formatBytes(MAX_RECORD_SIZE)}.`;
  const cause = unitOf(shape).streaming?.overrunCause;
  if (!cause)
    return new RiffleError('limit', `${reason} Split it into shorter lines first.`, { place: { line: 1 } });

  const remedy = { option: 'unit', advice: `${cause}; if its lines are the records, set %s to line.` };
  return new RiffleError('limit', reason, { place: { line: 1 }, remedy });
}

/** Whole records, for a pass before the job. It ends at a record that is too long, which the job then reports. */
export async function* chunksOf(
  chunker: Chunker,
  takeBuffer: () => Uint8Array,
): AsyncGenerator<{ chunk: Uint8Array; buffer: Uint8Array }> {
  try {
    while (!chunker.hasEnded) {
      const buffer = takeBuffer();
      yield { chunk: await chunker.next(buffer, (size) => new Uint8Array(size)), buffer };
    }
  } catch (error) {
    if (!(error instanceof RiffleError && error.code === 'limit')) throw error;
  }
}
