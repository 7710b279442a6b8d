import { firstKeyOnly, orderedSpan } from '../../core/keys/probe';
import type { FileOptions } from '../../core/options/options';
import type { Plan } from '../../core/options/plan';
import type { FindOptions } from '../../core/search/find-in-text';
import { unitOf } from '../../core/units/table';
import type { Body } from '../job/chunk-stream';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob, type Job } from '../job/job';
import { layoutOf, recordSpan, type Layout, type Part } from '../job/layout';
import { planInputs } from '../job/plan-inputs';
import type { Control } from '../job/progress';
import { SortedStream } from '../job/sorted-stream';
import type { Destination } from '../output/target';
import type { KeySpan } from '../workers/tasks/scan-chunk';

export interface Found {
  readonly found: number;
  readonly notes: readonly string[];
}

/** Writes the records of a sorted file that have a key, or a key in a span. */
export function findInFile(
  input: string,
  output: Destination,
  options: FindOptions & FileOptions,
  control: Control = {},
): Promise<Found & { readonly encoding: string }> {
  return runJob({ inputs: [input], output, options, control, seeks: true }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    const found = await (needsWholeText(layout, options) ? findInMemory : findInStream)(job, layout, options);
    return job.withNotes({ ...found, encoding: job.output.encoding.codec.name });
  });
}

async function findInStream(job: Job, layout: Layout, options: FindOptions): Promise<Found> {
  const { plan: whole, notes } = await planInputs(job, layout, options, { seeks: true });
  const plan = firstKeyOnly(whole);
  const span = orderedSpan(options, plan);
  const body = await narrowed(job, layout.lead, plan, span);
  const stream = await SortedStream.alone(job, body, { plan, strict: false, keep: span });
  let found = 0;
  // A scan goes on to the end: only then is it known that no match lies out of order further down.
  for (let chunk; (chunk = await stream.next()); found += chunk.keptRecords) {
    await job.output.write(chunk.kept);
    job.reportReading('reading');
  }
  return { found, notes };
}

/** The part of the input that binary search shows to hold the matches; all of it where seeking is not possible. */
async function narrowed(job: Job, part: Part, plan: Plan, span: KeySpan): Promise<Body> {
  const { name, input } = part;
  const file = input.plainFile;
  if (!file || !unitOf(plan.shape).streaming?.isSeekable || input.shortLength !== undefined) return part;
  const body = recordSpan(part, file.size);
  const { mayBeCodePage } = input;
  const found = await job.pool.run('seekSpan', { file: name, body, plan, mayBeCodePage, ...span });
  if (!found) return part;
  return { name, open: async () => input.decoded(file.openSpan(found.start, found.end)) };
}

async function findInMemory(job: Job, layout: Layout, options: FindOptions): Promise<Found> {
  const [text] = await readWhole(job, layout);
  const { bytes, found } = await job.pool.run('findInMemory', { text, options });
  await job.output.write(bytes);
  return { found, notes: [] };
}
