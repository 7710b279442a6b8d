import type { FrameFormat } from '../../core/batch/frames';
import { MergeStatus, Merger, type MergeSetup } from '../../core/batch/merger';
import type { Summary } from '../../core/document/summary';
import { repeatFilterFor } from '../../core/keys/repeats';
import { keeps } from '../../core/options/merge-modes';
import {
  DEFAULTS,
  MERGE_MODES,
  type FileOptions,
  type MergeMode,
  type MergeOptions,
} from '../../core/options/options';
import type { Plan } from '../../core/options/plan';
import { unitOf } from '../../core/units/table';
import { mergeChunk } from '../job/budget';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob, type Job } from '../job/job';
import { layoutOf, type Layout } from '../job/layout';
import { planInputs } from '../job/plan-inputs';
import type { Control } from '../job/progress';
import { checkRecordCount } from '../job/record-count';
import { SortedStream } from '../job/sorted-stream';
import { NULL_SINK, type Destination } from '../output/target';
import { copyBytes } from '../system/shared-buffers';
import { formatOf, sortSpecOf } from '../workers/setup';
import type { Feed } from './feed';
import { LineFeed } from './line-feed';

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
    if (needsWholeText(layout, options)) return job.withNotes(await mergeInMemory(job, layout, options));
    const { mode = DEFAULTS.mode } = options;
    const selects = mode === 'all' ? undefined : keeps.bind(undefined, mode);
    return job.withNotes(await mergeStreams(job, layout, options, selects));
  });
}

/** How many records each mode would give. The inputs are read once, and nothing is written. */
export function countFileModes(
  inputs: readonly string[],
  options: Omit<MergeOptions, 'mode' | 'unique'> & FileOptions,
  control: Control = {},
): Promise<Record<MergeMode, number>> {
  return runJob({ inputs, output: NULL_SINK, options, control, merges: true }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    if (needsWholeText(layout, options)) {
      return job.pool.run('countModes', { texts: await readWhole(job, layout), options });
    }
    const counts = MERGE_MODES.map(() => 0);
    await mergeStreams(job, layout, options, (input, presence) => {
      for (let i = 0; i < counts.length; i++) if (keeps(MERGE_MODES[i], input, presence)) counts[i]++;
      return false;
    });
    return Object.fromEntries(MERGE_MODES.map((mode, i) => [mode, counts[i]])) as Record<MergeMode, number>;
  });
}

/** This thread merges, while others read, encode keys and write. */
async function mergeStreams(
  job: Job,
  layout: Layout,
  options: MergeOptions,
  selects: MergeSetup['keeps'],
): Promise<Summary> {
  const areLines = unitOf(layout.lead.structure.shape).streaming?.linesAreRecords === 'always';
  if (areLines && needsNoKeys(options)) job.doWithoutWorkers();
  const { plan, notes } = await planInputs(job, layout, options);
  const format = formatOf(sortSpecOf(plan).keys);
  const isBare = areLines && format.verbatim;
  const feeds = await openFeeds(job, layout, plan, format, isBare);

  const merger = new Merger(format);
  merger.begin({
    sources: feeds.length,
    emits: 'records',
    unique: plan.unique,
    keeps: selects,
    isBare,
    sharedPrefix: 0,
    outputSize: job.budget.chunk,
  });
  const write = backgroundWriter(job, layout.top);
  const repeats = repeatFilterFor(plan);
  const takeOutput = (): Uint8Array => (repeats ? repeats.keep(merger.takeOutput()) : merger.takeOutput());
  try {
    for (let status = merger.advance(); status !== MergeStatus.Done; status = merger.advance()) {
      await (status === MergeStatus.Full ? write(takeOutput()) : feeds[status].feed(merger, status));
      job.reportReading('merging');
    }
  } finally {
    for (const feed of feeds) await feed.idle?.();
  }
  await write(takeOutput());
  await write(layout.bottom, { isLast: true });

  const inputs = feeds.map(({ records }) => records);
  const records = inputs.reduce((sum, count) => sum + count, 0);
  const unparsed = feeds.reduce((sum, feed) => sum + feed.unparsed, 0);
  checkRecordCount(records, merger.written, merger.dropped);
  const written = merger.written - (repeats?.dropped ?? 0);
  return { plan, notes: [...notes, ...layout.notes], records, written, unparsed, inputs };
}

/** The options alone show that the records will be their own keys. */
function needsNoKeys({ by, keys = [], order, ignoreCase }: MergeOptions): boolean {
  return by === 'bytes' && keys.length === 0 && order !== 'desc' && !ignoreCase;
}

async function openFeeds(
  job: Job,
  { parts }: Layout,
  plan: Plan,
  format: FrameFormat,
  isBare: boolean,
): Promise<Feed[]> {
  if (!isBare) job.prepare(sortSpecOf(plan));
  const size = mergeChunk(job.budget, parts.length);
  const readsAhead = parts.length <= MAX_READ_AHEAD;
  const depth = readsAhead ? Math.max(2, Math.ceil(job.pool.depth / parts.length)) : 1;
  const feeds: Feed[] = [];
  for (const part of parts) {
    feeds.push(
      await (isBare
        ? LineFeed.open(part, plan, size, readsAhead)
        : SortedStream.open(job, part, { plan, format, size, depth, strict: false, keep: 'frames' })),
    );
  }
  return feeds;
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
