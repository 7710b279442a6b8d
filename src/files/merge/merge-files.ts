import { MergeStatus, Merger } from '../../core/batch/merger';
import type { Summary } from '../../core/document/summary';
import { repeatFilterFor } from '../../core/keys/repeats';
import { DEFAULTS, type FileOptions, type MergeOptions } from '../../core/options/options';
import { mergeChunk } from '../job/budget';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob, type Job } from '../job/job';
import { layoutOf, type Layout } from '../job/layout';
import { planInputs } from '../job/plan-inputs';
import type { Control } from '../job/progress';
import { checkRecordCount } from '../job/record-count';
import { SortedStream } from '../job/sorted-stream';
import type { Destination } from '../output/target';
import { copyBytes } from '../system/shared-buffers';
import { formatOf, sortSpecOf } from '../workers/setup';

/** With more inputs than this, reading ahead in each would take more memory than it is worth. */
const MAX_READ_AHEAD = 16;

/** Merges inputs that are each sorted, in one pass and with no temp file. */
export function mergeFiles(
  inputs: readonly string[],
  output: Destination,
  options: MergeOptions & FileOptions,
  control: Control = {},
): Promise<Summary> {
  return runJob({ inputs, output, options, control, merges: true }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    return job.withNotes(
      await (needsWholeText(layout, options) ? mergeInMemory : mergeStreams)(job, layout, options),
    );
  });
}

/** Workers key the inputs' chunks and check their order, while this thread merges. */
async function mergeStreams(job: Job, layout: Layout, options: MergeOptions): Promise<Summary> {
  const { parts } = layout;
  const { plan, notes } = await planInputs(job, layout, options);
  const spec = sortSpecOf(plan);
  job.prepare(spec);
  const format = formatOf(spec.keys);
  const size = mergeChunk(job.budget, parts.length);
  const depth = parts.length <= MAX_READ_AHEAD ? Math.max(2, Math.ceil(job.pool.depth / parts.length)) : 1;
  const streams: SortedStream[] = [];
  for (const part of parts) {
    streams.push(
      await SortedStream.open(job, part, { plan, format, size, depth, strict: false, keep: 'frames' }),
    );
  }

  const merger = new Merger(format);
  const { mode = DEFAULTS.mode } = options;
  const outputSize = job.budget.chunk;
  merger.begin({
    sources: streams.length,
    emits: 'records',
    unique: plan.unique,
    mode,
    sharedPrefix: 0,
    outputSize,
  });
  const write = backgroundWriter(job, layout.top);
  const repeats = repeatFilterFor(plan);
  const takeOutput = (): Uint8Array => (repeats ? repeats.keep(merger.takeOutput()) : merger.takeOutput());
  for (let status = merger.advance(); status !== MergeStatus.Done; status = merger.advance()) {
    if (status === MergeStatus.Full) {
      await write(takeOutput());
      continue;
    }
    const frames = (await streams[status].next())?.kept;
    if (frames) merger.supply(status, copyBytes(frames, merger.window(status, frames.length)).length);
    else merger.end(status);
    streams[status].release();
    job.reportReading('merging');
  }
  await write(takeOutput());
  await write(layout.bottom, { isLast: true });

  const inputs = streams.map(({ records }) => records);
  const records = inputs.reduce((sum, count) => sum + count, 0);
  const unparsed = streams.reduce((sum, stream) => sum + stream.unparsed, 0);
  checkRecordCount(records, merger.written, merger.dropped);
  const written = merger.written - (repeats?.dropped ?? 0);
  return { plan, notes: [...notes, ...layout.notes], records, written, unparsed, inputs };
}

/** Writes a copy of each part while the merge goes on. `top` waits for the first, so an early fault writes nothing. */
function backgroundWriter(
  job: Job,
  top: Uint8Array,
): (part: Uint8Array, flags?: { isLast: boolean }) => Promise<void> {
  let copy = new Uint8Array(0);
  let writing: Promise<void> | undefined;
  return async (part, flags) => {
    await (writing ?? job.output.write(top));
    if (copy.length < part.length) copy = new Uint8Array(Math.max(part.length, job.budget.chunk));
    writing = job.output.write(copyBytes(part, copy));
    // A failure is met at the next write.
    writing.catch(() => undefined);
    if (flags?.isLast) await writing;
  };
}

async function mergeInMemory(job: Job, layout: Layout, options: MergeOptions): Promise<Summary> {
  const { bytes, summary } = await job.pool.run('mergeInMemory', {
    texts: await readWhole(job, layout),
    options,
  });
  await job.output.write(bytes);
  return summary;
}
