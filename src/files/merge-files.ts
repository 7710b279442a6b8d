import { Halt, Merger } from '../core/kernel/merger';
import { DEFAULTS, type FileOptions, type MergeOptions } from '../core/spec/options';
import type { Summary } from '../core/text/summary';
import { mergeChunk } from './budget';
import { copyBytes } from './shared-buffers';
import { runJob, type Job } from './job';
import { checkAccounts } from './ledger';
import type { Destination } from './output/target';
import { layoutOf, topOf, type Layout } from './planning/layout';
import { planInputs } from './planning/plan-inputs';
import type { Control } from './progress';
import { SortedStream } from './sorted/sorted-stream';
import { isReadWhole, readWhole } from './whole/read-whole';
import { formatOf, methodOf } from './workers/setup';

/** With more inputs than this, reading ahead in each would take more memory than it is worth. */
const MOST_READ_AHEAD = 16;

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
      await (isReadWhole(layout, options) ? mergeWhole : mergeStreams)(job, layout, options),
    );
  });
}

/** Workers key the inputs' chunks and check their order, while this thread merges. */
async function mergeStreams(job: Job, layout: Layout, options: MergeOptions): Promise<Summary> {
  const { parts } = layout;
  const { plan, notes } = await planInputs(job, layout, options);
  const method = methodOf(plan);
  job.prepare(method);
  const format = formatOf(method.keys);
  const size = mergeChunk(job.budget, parts.length);
  const depth = parts.length <= MOST_READ_AHEAD ? Math.max(2, Math.ceil(job.pool.depth / parts.length)) : 1;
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
  const write = backgroundWriter(job, topOf(layout));
  for (let halt = merger.advance(); halt !== Halt.Done; halt = merger.advance()) {
    if (halt === Halt.Full) {
      await write(merger.takeOutput());
      continue;
    }
    const frames = (await streams[halt].next())?.kept;
    if (frames) merger.supply(halt, copyBytes(frames, merger.window(halt, frames.length)).length);
    else merger.end(halt);
    streams[halt].release();
    job.reportReading('merging');
  }
  await write(merger.takeOutput(), { isLast: true });

  const inputs = streams.map(({ records }) => records);
  const records = inputs.reduce((sum, count) => sum + count, 0);
  const unparsed = streams.reduce((sum, stream) => sum + stream.unparsed, 0);
  checkAccounts({ read: records, written: merger.written, dropped: merger.dropped });
  return { plan, notes, records, written: merger.written, unparsed, inputs };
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

async function mergeWhole(job: Job, layout: Layout, options: MergeOptions): Promise<Summary> {
  const { bytes, summary } = await job.pool.run('mergeWhole', {
    texts: await readWhole(job, layout),
    options,
  });
  await job.output.write(bytes);
  return summary;
}
