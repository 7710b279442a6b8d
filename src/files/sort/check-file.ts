import { reviveError, RiffleError } from '../../core/errors';
import type { FileOptions, SortOptions } from '../../core/options/options';
import type { Plan } from '../../core/options/plan';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob, type Job } from '../job/job';
import { layoutOf, type Layout } from '../job/layout';
import { planInputs } from '../job/plan-inputs';
import type { Control } from '../job/progress';
import { SortedStream } from '../job/sorted-stream';
import { NULL_SINK } from '../output/target';

export interface Checked {
  /** Names the first record out of order. Under `unique`, so is one that repeats a key. */
  readonly disorder?: RiffleError;
  readonly plan: Plan;
  /** All of them, if there is no disorder. */
  readonly records: number;
  readonly notes: readonly string[];
}

export function checkFile(
  input: string,
  options: SortOptions & FileOptions,
  control: Control = {},
): Promise<Checked> {
  return runJob({ inputs: [input], output: NULL_SINK, options, control }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    return job.withNotes(
      await (needsWholeText(layout, options) ? checkInMemory : checkStream)(job, layout, options),
    );
  });
}

async function checkStream(job: Job, layout: Layout, options: SortOptions): Promise<Checked> {
  const { plan, notes } = await planInputs(job, layout, options);
  const stream = await SortedStream.alone(job, layout.lead, { plan, strict: plan.unique });
  try {
    while (await stream.next()) job.reportReading('reading');
    return { plan, notes, records: stream.records };
  } catch (error) {
    if (!(error instanceof RiffleError && error.code === 'unsorted')) throw error;
    return { plan, notes, records: stream.records, disorder: error };
  }
}

async function checkInMemory(job: Job, layout: Layout, options: SortOptions): Promise<Checked> {
  const [text] = await readWhole(job, layout);
  const { plan, records, disorder } = await job.pool.run('checkInMemory', { text, options });
  return { plan, records, notes: [], disorder: disorder && reviveError(disorder.fault) };
}
