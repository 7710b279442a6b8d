import { withPlace, RiffleError } from '../../core/errors';
import type { Shape } from '../../core/units/table';
import { Chunker } from '../input/chunker';
import type { Reader } from '../input/reader';
import type { ChunkReport } from '../workers/worker-state';
import type { Job } from './job';

/** The records of one input, without what stays on top. */
export interface Body {
  readonly name: string;
  /** From 1. Absent where reading begins in the middle of a file. */
  readonly firstLine?: number;
  /** The line above it ends in CRLF. */
  readonly followsCrlf?: boolean;
  open(): Promise<Reader>;
}

export interface StreamSettings<Result> {
  /** The size of a chunk, and of the buffer it lies in, if that is to have room for a result. */
  readonly size: number;
  readonly room?: number;
  /** How many chunks may be under way at once. */
  readonly depth: number;
  process(chunk: Uint8Array, buffer: Uint8Array): Promise<Result>;
}

/** Reads a body chunk by chunk, has several processed at once, and gives the results in order. */
export class ChunkStream<Result extends ChunkReport> {
  /** How many lines come before the chunk whose result was given last. */
  private linesBefore = 0;
  private linesRead = 0;
  private hasFailed = false;
  private readonly inFlight: { result: Promise<Result>; buffers: Uint8Array[] }[] = [];
  private lent: Uint8Array[] = [];

  private constructor(
    private readonly job: Job,
    private readonly body: Body,
    private readonly chunker: Chunker,
    private readonly settings: StreamSettings<Result>,
  ) {}

  static async open<Result extends ChunkReport>(
    job: Job,
    body: Body,
    shape: Shape,
    settings: StreamSettings<Result>,
  ): Promise<ChunkStream<Result>> {
    const chunker = new Chunker(await body.open(), shape, body.followsCrlf ?? false);
    return new ChunkStream(job, body, chunker, settings);
  }

  get isDone(): boolean {
    return this.chunker.hasEnded && this.inFlight.length === 0;
  }

  get lacksFinalEnding(): boolean {
    return this.chunker.lacksFinalEnding;
  }

  /** The next result, valid until this is called again; undefined if no chunk is under way or may be begun. */
  async next(mayBegin = true): Promise<Result | undefined> {
    this.takeBack();
    while (
      mayBegin &&
      !this.chunker.hasEnded &&
      !this.hasFailed &&
      this.inFlight.length < this.settings.depth
    ) {
      // A record too long for a buffer takes memory far beyond the budget, so only one is begun at a time.
      mayBegin = await this.begin();
    }
    const first = this.inFlight.shift();
    if (!first) return undefined;
    this.lent = first.buffers;
    this.linesBefore = this.linesRead;
    const result = await first.result.catch((error) => Promise.reject(this.place(error)));
    this.linesRead += result.lines;
    if (result.hasStrayBytes) this.job.noteStrayBytes();
    return result;
  }

  /** Gives an error about the latest chunk, whose line counts from that chunk's start, its place in the file. */
  place<Fault>(error: Fault): Fault {
    if (!(error instanceof RiffleError) || error.place?.line === undefined || error.place.file) return error;
    const { name: file, firstLine } = this.body;
    return withPlace(error, {
      file,
      line: firstLine && firstLine + this.linesBefore + error.place.line - 1,
    }) as Fault;
  }

  /** Frees the buffer of the latest result. */
  takeBack(): void {
    for (const buffer of this.lent.splice(0)) this.job.buffers.give(buffer);
  }

  /** False if the chunk did not fit its buffer. */
  private async begin(): Promise<boolean> {
    const { size, room = size } = this.settings;
    const buffer = this.job.buffers.take(room);
    const buffers = [buffer];
    try {
      const chunk = await this.chunker.next(
        buffer.subarray(0, size),
        (length) => (buffers[1] = this.job.buffers.take(length)),
      );
      if (chunk.length === 0) this.job.buffers.give(buffer);
      else this.enqueue(this.settings.process(chunk, buffer), buffers);
      return chunk.length <= size;
    } catch (error) {
      this.enqueue(Promise.reject(error), buffers);
      this.hasFailed = true;
      return false;
    }
  }

  /** A failure waits its turn: an earlier chunk may hold an earlier fault, and its line is not yet known. */
  private enqueue(result: Promise<Result>, buffers: Uint8Array[]): void {
    result.catch(() => undefined);
    this.inFlight.push({ result, buffers });
  }
}
