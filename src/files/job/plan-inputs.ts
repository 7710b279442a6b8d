import type { Planned } from '../../core/detect/planner';
import type { SortOptions } from '../../core/options/options';
import type { Sample } from '../workers/tasks/plan-samples';
import type { Job } from './job';
import type { Layout } from './layout';

const INITIAL_SAMPLE_SIZE = 64 * 1024;
/** How far the data is searched for a date that tells day from month. */
const MAX_SAMPLE = 64 * 1024 * 1024;
const GROWTH = 4;

/** Plans a job from as much of its inputs as that takes. The notes include those on encoding and structure. */
export async function planInputs(job: Job, { parts, lead }: Layout, options: SortOptions): Promise<Planned> {
  const { structure } = lead;
  for (let size = INITIAL_SAMPLE_SIZE; ; size *= GROWTH) {
    const samples: Sample[] = [];
    let left = size;
    for (const { input, name, top, firstLine } of parts) {
      const { bytes, complete } = await input.head(top.length + left);
      samples.push({ file: name, firstLine, bytes: bytes.subarray(top.length), complete });
      left -= bytes.length - top.length;
      if (!complete) break;
    }
    const isLast = size >= MAX_SAMPLE || samples.every(({ complete }) => complete);
    // The planner runs the user's patterns, so it is a task, which can be stopped.
    const planned = await job.pool.run('planSamples', { samples, isLast, structure, options });
    if (planned) return { plan: planned.plan, notes: [...structure.notes, ...planned.notes] };
  }
}
