// The external merge sort. Chunks are sorted into memory on every thread. When memory is full they are merged
// into one run on disk, and at the end the runs on disk and those still in memory are merged into the result.
import { checkSpan } from '../../core/algorithms/counting';
import { checkCount } from '../../core/algorithms/fit';
import type { MergeSetup } from '../../core/batch/merger';
import { ChunkStream, type Body } from '../job/chunk-stream';
import type { Job } from '../job/job';
import { checkRecordCount } from '../job/record-count';
import { checkSpace } from '../output/disk-space';
import type { SortSpec } from '../workers/setup';
import type { SortedChunk } from '../workers/tasks/sort-chunk';
import { HeldRuns } from './held-runs';
import { mergeRuns } from './merge-runs';
import { SpilledRuns } from './spilled-runs';

/** The share of a sort's time that passes before the last merge begins. */
const SORTING_SHARE = 0.7;
/** After more, the hundred small runs left in memory would cost the last merge more than spilling them does. */
const FEW_SPILLS = 3;
/** Below this a full disk is found soon enough by writing to it. */
const LARGE_JOB = 16 * 1024 * 1024;

export class ExternalSort {
  /** Records read, and those among them whose key did not parse. */
  records = 0;
  unparsed = 0;
  /** Lines that were no records. */
  skipped = 0;
  /** Records that the last `merged` has given so far. */
  written = 0;
  /** The last input's last line had no ending. */
  lacksFinalEnding = false;
  private dropped = 0;
  private extremes: number[] = [];
  private readonly spilled: SpilledRuns;
  private readonly held: HeldRuns;

  private constructor(
    private readonly job: Job,
    private readonly spec: SortSpec,
  ) {
    this.spilled = new SpilledRuns(job);
    this.held = new HeldRuns(job, job.prepare(spec));
  }

  /** Reads the bodies to their ends. Any fault in them is thrown here, before a result is written. */
  static async of(job: Job, spec: SortSpec, bodies: readonly Body[]): Promise<ExternalSort> {
    const sort = new ExternalSort(job, spec);
    await sort.checkSpace();
    for (const [input, body] of bodies.entries()) await sort.read(body, input);
    if (sort.spilled.runs.length > FEW_SPILLS) await sort.spill();
    await sort.spilled.reduce();
    return sort;
  }

  /** The sorted records, or their frames, in parts that are each valid until the next. It can be run again. */
  async *merged(emits: MergeSetup['emits']): AsyncGenerator<Uint8Array> {
    let dropped = this.dropped + this.spilled.dropped;
    let bytes = 0;
    this.written = 0;
    for await (const part of mergeRuns(this.job, [...this.spilled.runs, ...this.held.runs], { emits })) {
      yield part.bytes;
      this.written += part.written;
      dropped += part.dropped;
      bytes += part.bytes.length;
      const share = (this.written + dropped) / this.records;
      this.job.report({ phase: 'merging', fraction: SORTING_SHARE + (1 - SORTING_SHARE) * share, bytes });
    }
    checkRecordCount(this.records, this.written, dropped);
  }

  private async read(body: Body, input: number): Promise<void> {
    const { job } = this;
    const stream = await ChunkStream.open(job, body, this.spec.shape, {
      size: job.budget.chunk,
      depth: job.pool.depth,
      process: (chunk) => {
        this.held.expect(chunk);
        return job.pool.run('sortChunk', { chunk, input });
      },
    });
    while (!stream.isDone) {
      // Once memory is full no more chunks are begun, and when the last one is in, all are spilled.
      const sorted = await stream.next(!this.held.shouldSpill);
      if (sorted) this.take(sorted);
      else if (!stream.isDone) await this.spill();
      job.reportReading('sorting', SORTING_SHARE);
    }
    stream.takeBack();
    this.lacksFinalEnding = stream.lacksFinalEnding;
  }

  private take(sorted: SortedChunk): void {
    const { algorithm } = this.spec.sorting;
    this.held.add(sorted);
    this.records += sorted.records;
    this.unparsed += sorted.unparsed;
    this.skipped += sorted.skipped;
    this.dropped += sorted.dropped;
    // An algorithm's limits hold for the whole input, so that they do not depend on the budget.
    checkCount(algorithm, this.records);
    if (sorted.extremes.length === 0) return;
    const extremes = [...this.extremes, ...sorted.extremes];
    this.extremes = [Math.min(...extremes), Math.max(...extremes)];
    checkSpan(this.extremes[0], this.extremes[1]);
  }

  private async spill(): Promise<void> {
    if (this.held.runs.length > 0) await this.spilled.add(this.held.runs);
    this.held.clear();
  }

  private async checkSpace(): Promise<void> {
    const { size = 0, budget, tempFolder, resultFolder } = this.job;
    // Repeats and ranges may shrink to nothing, so nothing can be said of their needs.
    if (size < LARGE_JOB || this.spec.sorting.unique) return;
    const spilled = size - budget.held;
    const temp = spilled > 0 ? { folder: tempFolder, bytes: spilled } : undefined;
    const keepsAll = resultFolder !== undefined && this.spec.keys.kind === 'plan';
    await checkSpace(temp, keepsAll ? { folder: resultFolder, bytes: size } : undefined);
  }
}
