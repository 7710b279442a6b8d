import { packFrames } from '../../../core/batch/routines';
import { addToArena } from '../../runs/arena';
import { sampleFrames, type Run } from '../../runs/run';
import type { ChunkArgs, ChunkReport, WorkerState } from '../worker-state';

/** A merge of held runs has a hundred or more, and each bound of a slice is searched for within one gap of each. */
const SAMPLE_GAP = 8 * 1024;

export interface SortedChunk extends ChunkReport {
  readonly runs: Run[];
  /** The chunk's length. */
  readonly bytes: number;
  records: number;
  unparsed: number;
  /** Lines that are no records. */
  skipped: number;
  /** Repeats, under `unique`. */
  dropped: number;
  /** For counting sort, whose limit holds for the whole input: the least and the greatest key of each run. */
  readonly extremes: number[];
}

/** Sorts a chunk into the arena. */
export function sortChunk(args: ChunkArgs, state: WorkerState): SortedChunk {
  const { kernel, format, sorter, setup } = state;
  const sorted = { records: 0, unparsed: 0, skipped: 0, dropped: 0 };
  const runs: Run[] = [];
  const extremes: number[] = [];
  const report = state.eachBatch(args, (batch) => {
    const indexes = sorter.sort(batch);
    const records = batch.length - batch.skipped;
    sorted.records += records;
    sorted.unparsed += batch.unparsed;
    sorted.skipped += batch.skipped;
    if (setup.sorting.unique) sorted.dropped += records - indexes.length;
    if (setup.sorting.algorithm === 'counting') {
      const parsed = indexes.filter((index) => !batch.isUnparsed(index));
      if (parsed.length > 0)
        extremes.push(batch.integer(parsed[0]), batch.integer(parsed[parsed.length - 1]));
    }
    if (indexes.length === 0) return;
    const frames = packFrames(kernel, batch, indexes);
    const start = addToArena(setup.arena, frames);
    const samples = sampleFrames(kernel, format, frames, SAMPLE_GAP);
    runs.push({ start, end: start + frames.length, samples });
  });
  return { ...sorted, ...report, runs, extremes, bytes: args.chunk.length };
}
