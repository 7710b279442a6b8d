import { frameAt, type Frame, type FrameFormat } from '../../core/batch/frames';
import { notSorted } from '../../core/document/disorder';
import { reviveError } from '../../core/errors';
import { decodeUtf8 } from '../../core/utf8';
import { formatOf, sortSpecOf } from '../workers/setup';
import type { ScannedChunk, ScanSettings } from '../workers/tasks/scan-chunk';
import { ChunkStream, type Body } from './chunk-stream';
import type { Job } from './job';

/** Room in a chunk's buffer for its frames, which have keys as well. */
const FRAME_ROOM = 2.5;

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

  private constructor(
    private readonly chunks: ChunkStream<ScannedChunk>,
    private readonly settings: SortedSettings,
  ) {}

  static async open(job: Job, body: Body, settings: SortedSettings): Promise<SortedStream> {
    const { plan, strict, keep, size, depth } = settings;
    const chunks = await ChunkStream.open(job, body, plan.shape, {
      size,
      room: keep === 'frames' ? FRAME_ROOM * size : size,
      depth,
      process: (chunk, buffer) => job.pool.run('scanChunk', { chunk, input: 0, buffer, plan, strict, keep }),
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
    const { format, plan, strict } = this.settings;
    const chunk = await this.chunks.next();
    for (const { first, last, line, disorder } of chunk?.stretches ?? []) {
      const frame = frameAt(format, first);
      const sign = this.last?.compare(frame) ?? -1;
      if (this.last && (sign > 0 || (strict && sign === 0))) {
        const pair = { previous: textOf(this.last), record: textOf(frame), repeats: sign === 0 };
        throw this.chunks.place(notSorted(pair, plan, { line }));
      }
      if (disorder) throw this.chunks.place(reviveError(disorder));
      this.last = frameAt(format, last);
    }
    this.records += chunk?.records ?? 0;
    this.unparsed += chunk?.unparsed ?? 0;
    return chunk;
  }

  /** Frees the latest chunk's buffer before the next is asked for. */
  release(): void {
    this.chunks.takeBack();
  }
}

function textOf({ bytes, recordStart, recordEnd }: Frame): string {
  return decodeUtf8(bytes, recordStart, recordEnd);
}
