import { sliceRoom, sliceSize } from '../job/budget';
import type { Job } from '../job/job';
import { sizeOf, type Run } from '../runs/run';
import { explainError } from '../system/errors';
import type { MergedSlice, SliceArgs } from '../workers/tasks/merge-slice';
import type { Slice } from '../workers/tasks/slice-runs';

/** Merges runs on every thread, and yields the result in order. Each part is valid until the next is asked for. */
export async function* mergeRuns(
  job: Job,
  runs: readonly Run[],
  wanted: Pick<SliceArgs, 'emits' | 'sampleGap'>,
): AsyncGenerator<MergedSlice> {
  const { pool, budget, buffers } = job;
  const size = sliceSize(budget, sizeOf(runs.filter(({ fd }) => fd === undefined)));
  const start = (slice: Slice, into: Uint8Array): Promise<MergedSlice> =>
    pool.run('mergeSlice', { slice, into, ...wanted });
  const inFlight: { result: Promise<MergedSlice>; into: Uint8Array }[] = [];
  try {
    const slices = await pool.run('sliceRuns', { runs, size });
    for (let next = 0; next < slices.length || inFlight.length > 0;) {
      while (next < slices.length && inFlight.length < pool.depth) {
        const into = buffers.take(sliceRoom(size));
        inFlight.push({ result: start(slices[next++], into), into });
      }
      const [{ result, into }] = inFlight.splice(0, 1);
      let merged = await result;
      yield merged;
      while (merged.rest) yield (merged = await start(merged.rest, into));
      buffers.give(into);
    }
  } catch (error) {
    throw explainError(error, job.tempFolder, 'temp');
  }
}
