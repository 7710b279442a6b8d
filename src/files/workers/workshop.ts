import { isUtf8 } from 'node:buffer';
import { placed, RiffleError } from '../../core/errors';
import { Cutter } from '../../core/kernel/cutter';
import type { FrameFormat } from '../../core/kernel/frames';
import type { Kernel } from '../../core/kernel/kernel';
import { Merger } from '../../core/kernel/merger';
import { BatchSorter } from '../../core/keys/batch-sorter';
import { RecordBatch } from '../../core/keys/record-batch';
import { countLines } from '../../core/records/boundaries';
import { formatOf, type Setup } from './setup';

export interface ChunkOrder {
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
export class Workshop {
  readonly format: FrameFormat;
  readonly kernel: Kernel;
  readonly sorter: BatchSorter;
  readonly merger: Merger;
  private readonly cutter: Cutter;
  private readonly batch: RecordBatch;

  constructor(readonly setup: Setup) {
    this.format = formatOf(setup.keys);
    this.merger = new Merger(this.format);
    // No task both sorts and merges, so one memory serves for both.
    this.kernel = this.merger.kernel;
    this.sorter = new BatchSorter(this.kernel, setup.sorting);
    this.cutter = new Cutter(setup.shape);
    this.batch = new RecordBatch(this.format.keying, this.format.verbatim);
  }

  /** Keys a chunk, in one batch or several. Lines, in errors too, count from the chunk's start. */
  eachBatch(
    { chunk, input }: ChunkOrder,
    use: (batch: RecordBatch, lineOf: (index: number) => number) => void,
  ): ChunkReport {
    let lines = 0;
    let hasStrayBytes = false;
    let lineOf = (index: number): number => lines + index + 1;
    const betweenTables = lineOf;
    try {
      for (const table of this.cutter.tables(chunk)) {
        lineOf = (index) => lines + countLines(table.text, 0, table.starts[index]) + 1;
        hasStrayBytes ||= !this.format.verbatim && !isUtf8(table.text);
        use(this.batch.load(table, input), lineOf);
        lines += table.lines;
        lineOf = betweenTables;
      }
    } catch (error) {
      const line = error instanceof RiffleError ? error.place?.line : undefined;
      throw line === undefined ? error : placed(error, { line: lineOf(line - 1) });
    }
    return { lines, hasStrayBytes };
  }
}
