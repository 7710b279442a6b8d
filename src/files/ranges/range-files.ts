import type { FileOptions } from '../../core/options/options';
import { FrameFeeder } from '../../core/ranges/keys/frame-feeder';
import { countComments } from '../../core/ranges/notation/lines';
import { checkCombination, type RangeOptions } from '../../core/ranges/options';
import { planRanges, type RangePlan } from '../../core/ranges/plan';
import { RowReader } from '../../core/ranges/row-reader';
import { RangeRun } from '../../core/ranges/run';
import type { RangeSummary } from '../../core/ranges/summary';
import { ExpansionCheck } from '../../core/ranges/sweeps/expand';
import { firstEnding } from '../../core/ranges/text/lines';
import { runJob, type Job } from '../job/job';
import type { Control } from '../job/progress';
import type { Destination } from '../output/target';
import { ExternalSort } from '../sort/external-sort';
import type { SortSpec } from '../workers/setup';
import { bodyOf, readHead, type InputHead } from './heads';

/** Runs an operation on the ranges of the inputs. The output may be one of them. */
export async function rangeFiles(
  inputs: readonly string[],
  output: Destination,
  options: RangeOptions & FileOptions,
  control: Control = {},
): Promise<RangeSummary> {
  checkCombination(options, inputs.length);
  return runJob({ inputs, output, options, control }, async (job) => {
    const tops: InputHead[] = [];
    for (const input of job.inputs) tops.push(await readHead(input, options));
    const { plan, samples } = planRanges(
      tops.map(({ sample }) => sample),
      options,
    );
    const summary = await sortAndSweep(
      job,
      plan,
      tops.map((top, i) => ({ ...top, sample: samples[i] })),
    );
    return { ...summary, reading: [summary.reading, ...job.withNotes({ notes: [] }).notes].join(', ') };
  });
}

async function sortAndSweep(job: Job, plan: RangePlan, tops: readonly InputHead[]): Promise<RangeSummary> {
  const reader = new RowReader(plan);
  const check = plan.op === 'expand' ? new ExpansionCheck(reader.domain) : undefined;
  const ending = firstEnding(tops);
  const bodies = tops.map((top) => bodyOf(top, reader, ending));
  const sort = await ExternalSort.of(job, sortSpecOf(plan), bodies);
  if (check) {
    const feeder = new FrameFeeder(plan, reader, check);
    for await (const frames of sort.merged('frames')) feeder.feed(frames);
    check.finish();
  }

  const [{ sample, texts, endings }] = tops;
  const endsInTop = sample.complete && endings.length < texts.length;
  const run = new RangeRun(plan, reader, {
    ending,
    finalNewline: tops.length > 1 || !(sort.lacksFinalEnding || endsInTop),
  });
  const write = async (parts: Iterable<Uint8Array>): Promise<void> => {
    for (const bytes of parts) {
      job.checkCancelled();
      await job.output.write(bytes);
    }
  };
  const feeder = new FrameFeeder(plan, reader, run);
  run.writeHeading();
  for await (const frames of sort.merged('frames')) {
    feeder.feed(frames);
    await write(run.takeOutput());
  }
  await write(run.endRanges());
  run.tally.droppedComments += feeder.comments + countComments(tops.flatMap((top) => top.sample.asides));
  for (const line of feeder.closers) run.writeCloser(line);
  const summary = run.finish();
  await write(run.takeOutput());
  return summary;
}

function sortSpecOf(plan: RangePlan): SortSpec {
  return {
    shape: { unit: 'line' },
    keys: { kind: 'ranges', plan },
    sorting: { algorithm: 'auto', stable: true, unique: false },
  };
}
