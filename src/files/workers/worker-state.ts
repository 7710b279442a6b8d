import { isUtf8 } from 'node:buffer';
import { BatchSorter } from '../../core/batch/batch-sorter';
import { ChunkSplitter } from '../../core/batch/chunk-splitter';
import type { FrameFormat } from '../../core/batch/frames';
import { Merger } from '../../core/batch/merger';
import { RecordBatch, type RecordTable } from '../../core/batch/record-batch';
import { relocated } from '../../core/errors';
import type { Kernel } from '../../core/kernel/kernel';
import { isEntryTime } from '../../core/keys/entry-time';
import { countLines } from '../../core/lines';
import { formatOf, type Setup } from './setup';

export interface ChunkArgs {
  /** Whole records, each with a line ending. */
  readonly chunk: Uint8Array;
  /** The input they came from, from 0. */
  readonly input: number;
}

export interface ChunkReport {
  readonly lines: number;
  /** Some bytes are not UTF-8. */
  readonly hasStrayBytes: boolean;
}

/** What one thread keeps from task to task of a job, so that tasks allocate next to nothing. */
export class WorkerState {
  readonly format: FrameFormat;
  readonly kernel: Kernel;
  readonly sorter: BatchSorter;
  readonly merger: Merger;
  private readonly splitter: ChunkSplitter;
  private readonly batch: RecordBatch;
  /** A log's key is the stamp that starts its entry, so lines that all have a key are all entries. */
  private readonly keyStartsRecord: boolean;

  constructor(readonly setup: Setup) {
    this.format = formatOf(setup.keys);
    this.merger = new Merger(this.format);
    // No task both sorts and merges, so one memory serves for both.
    this.kernel = this.merger.kernel;
    this.sorter = new BatchSorter(this.kernel, setup.sorting);
    this.splitter = new ChunkSplitter(setup.shape);
    this.batch = new RecordBatch(this.format.extractor, this.format.verbatim);
    const keys = setup.keys.kind === 'plan' ? setup.keys.plan.keys : [];
    this.keyStartsRecord = keys.length === 1 && isEntryTime(keys[0], setup.shape);
  }

  /** Keys a chunk, in one batch or several. Lines, in errors too, count from the chunk's start. */
  eachBatch(
    { chunk, input }: ChunkArgs,
    use: (batch: RecordBatch, lineOf: (index: number) => number) => void,
  ): ChunkReport {
    let lines = 0;
    let hasStrayBytes = false;
    let lineOf = (index: number): number => lines + index + 1;
    const betweenTables = lineOf;
    const { batch } = this;
    const keyed = (table: RecordTable): RecordBatch =>
      batch.records === table ? batch : batch.load(table, input);
    const areRecords = this.keyStartsRecord ? (table: RecordTable) => keyed(table).unparsed === 0 : undefined;
    try {
      for (const table of this.splitter.tables(chunk, areRecords)) {
        lineOf = (index) => lines + countLines(table.text, 0, table.starts[index]) + 1;
        hasStrayBytes ||= !this.format.verbatim && !isUtf8(table.text);
        use(keyed(table), lineOf);
        lines += table.lines;
        lineOf = betweenTables;
      }
    } catch (error) {
      throw relocated(error, (index) => ({ line: lineOf(index) }));
    }
    return { lines, hasStrayBytes };
  }
}
