import { sliceRoom, sliceSize } from '../budget';
import type { Job } from '../job';
import { explained } from '../system-errors';
import type { MergedSlice, SliceOrder } from './merge-slice';
import { sizeOf, type Run } from './run';
import type { Slice } from './slices';

/** Merges runs on every thread, and yields the result in order. Each part is valid until the next is asked for. */
export async function* mergeRuns(
  job: Job,
  runs: readonly Run[],
  wanted: Pick<SliceOrder, 'emits' | 'sampleGap'>,
): AsyncGenerator<MergedSlice> {
  const { pool, budget, buffers } = job;
  const size = sliceSize(budget, sizeOf(runs.filter(({ fd }) => fd === undefined)));
  const start = (slice: Slice, into: Uint8Array): Promise<MergedSlice> =>
    pool.run('mergeSlice', { slice, into, ...wanted });
  const underWay: { result: Promise<MergedSlice>; into: Uint8Array }[] = [];
  try {
    const slices = await pool.run('sliceRuns', { runs, size });
    for (let next = 0; next < slices.length || underWay.length > 0;) {
      while (next < slices.length && underWay.length < pool.depth) {
        const into = buffers.take(sliceRoom(size));
        underWay.push({ result: start(slices[next++], into), into });
      }
      const [{ result, into }] = underWay.splice(0, 1);
      let merged = await result;
      yield merged;
      while (merged.rest) yield (merged = await start(merged.rest, into));
      buffers.give(into);
    }
  } catch (error) {
    throw explained(error, job.tempFolder, 'temp');
  }
}
