import { frameAt, type Frame, type FrameFormat } from '../../core/batch/frames';
import type { Merger } from '../../core/batch/merger';
import { notSorted, repeated } from '../../core/document/disorder';
import { reviveError, type RiffleError } from '../../core/errors';
import { repeatFilterFor, type RepeatFilter } from '../../core/keys/repeats';
import { contentEnd, countLines } from '../../core/lines';
import { decodeUtf8 } from '../../core/utf8';
import { copyBytes } from '../system/shared-buffers';
import { formatOf, sortSpecOf } from '../workers/setup';
import type { ScannedChunk, ScanSettings } from '../workers/tasks/scan-chunk';
import { ChunkStream, type Body } from './chunk-stream';
import type { Job } from './job';

/** Room in a chunk's buffer for its frames, which have keys as well. */
const FRAME_ROOM = 2.5;

/** With its records as they were read, which last only if nothing was kept in their place. */
type Scanned = ScannedChunk & { readonly text: Uint8Array };

export interface SortedSettings extends ScanSettings {
  readonly format: FrameFormat;
  readonly size: number;
  readonly depth: number;
}

/** Reads an input that has to be sorted. Disorder is thrown, with its place, before any record past it is given. */
export class SortedStream {
  records = 0;
  unparsed = 0;
  private last: Frame | undefined;
  private readonly repeats: RepeatFilter | undefined;

  private constructor(
    private readonly chunks: ChunkStream<Scanned>,
    private readonly settings: SortedSettings,
  ) {
    if (!settings.keep) this.repeats = repeatFilterFor(settings.plan);
  }

  static async open(job: Job, body: Body, settings: SortedSettings): Promise<SortedStream> {
    const { plan, strict, keep, size, depth } = settings;
    const chunks = await ChunkStream.open(job, body, plan.shape, {
      size,
      room: keep === 'frames' ? FRAME_ROOM * size : size,
      depth,
      process: async (chunk, buffer) => ({
        ...(await job.pool.run('scanChunk', { chunk, input: 0, buffer, plan, strict, keep })),
        text: chunk,
      }),
    });
    return new SortedStream(chunks, settings);
  }

  /** For a job with this one input. */
  static alone(job: Job, body: Body, settings: ScanSettings): Promise<SortedStream> {
    const spec = sortSpecOf(settings.plan);
    job.prepare(spec);
    const format = formatOf(spec.keys);
    return SortedStream.open(job, body, {
      ...settings,
      format,
      size: job.budget.chunk,
      depth: job.pool.depth,
    });
  }

  /** The next chunk, valid until this is called again; undefined at the end. */
  async next(): Promise<ScannedChunk | undefined> {
    const chunk = await this.chunks.next();
    if (!chunk) return undefined;
    const [fault] = [this.disorderIn(chunk), this.repeatIn(chunk)]
      .filter((error) => error !== undefined)
      .sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
    if (fault) throw this.chunks.place(fault);
    this.records += chunk.records;
    this.unparsed += chunk.unparsed;
    return chunk;
  }

  /** For a stream that keeps frames: supplies the merger's source with the next of them, or ends it. */
  async feed(merger: Merger, source: number): Promise<void> {
    const frames = (await this.next())?.kept;
    if (frames) merger.supply(source, copyBytes(frames, merger.window(source, frames.length)).length);
    else merger.end(source);
    this.chunks.takeBack();
  }

  private disorderIn({ stretches }: Scanned): RiffleError | undefined {
    const { format, plan, strict } = this.settings;
    for (const { first, last, line, disorder } of stretches) {
      const frame = frameAt(format, first);
      const sign = this.last?.compare(frame) ?? -1;
      if (this.last && (sign > 0 || (strict && sign === 0))) {
        const pair = { previous: textOf(this.last), record: textOf(frame), repeats: sign === 0 };
        return notSorted(pair, plan, { line });
      }
      if (disorder) return reviveError(disorder);
      this.last = frameAt(format, last);
    }
    return undefined;
  }

  private repeatIn({ text }: Scanned): RiffleError | undefined {
    const repeat = this.repeats?.repeatsIn(text).next().value;
    if (!repeat) return undefined;
    const record = decodeUtf8(text, repeat.start, contentEnd(text, repeat.start, repeat.end));
    return repeated(record, this.settings.plan, { line: countLines(text, 0, repeat.start) + 1 });
  }
}

function textOf({ bytes, recordStart, recordEnd }: Frame): string {
  return decodeUtf8(bytes, recordStart, recordEnd);
}
