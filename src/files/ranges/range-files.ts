import { RiffleError, withPlace } from '../../core/errors';
import type { FileOptions } from '../../core/options/options';
import { FrameFeeder } from '../../core/ranges/keys/frame-feeder';
import { countComments } from '../../core/ranges/notation/lines';
import { sampleSizeFor } from '../../core/ranges/notation/sample';
import { checkCombination, isFilter, keepsLines, type RangeOptions } from '../../core/ranges/options';
import { planRanges, type RangePlan } from '../../core/ranges/plan';
import { Readers } from '../../core/ranges/readers/readers';
import { RangeRun } from '../../core/ranges/run';
import { formatOf } from '../../core/ranges/source';
import type { RangeSummary } from '../../core/ranges/summary';
import { ExpansionCheck } from '../../core/ranges/sweeps/expand';
import { unclosedQuote } from '../../core/ranges/table/cells';
import { firstEnding } from '../../core/ranges/text/lines';
import { runJob, type Job } from '../job/job';
import type { Control } from '../job/progress';
import type { Destination } from '../output/target';
import { ExternalSort } from '../sort/external-sort';
import type { SortSpec } from '../workers/setup';
import { FastaTails } from './fasta-tails';
import { openSpool } from './file-spool';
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
    for (const input of job.inputs) tops.push(await readHead(input, options, sampleSizeFor(inputs.length)));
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
  const readers = new Readers(plan);
  const check = plan.op === 'expand' ? new ExpansionCheck(readers.domain) : undefined;
  const ending = firstEnding(tops);
  const spool = await openSpool(job, plan);
  const tails = new FastaTails(spool, ending);
  // The other inputs of a filter only choose lines, and give nothing to the result.
  const shown = plan.sources.slice(0, isFilter(plan.op) ? 1 : undefined);
  const bodies = tops.map((top, input) => {
    const body = bodyOf(top, readers.of(input), ending);
    return formatOf(plan.sources[input]) === 'gff'
      ? tails.cutFrom(body, keepsLines(plan.op) && input < shown.length)
      : body;
  });
  const sort = await ExternalSort.of(job, sortSpecOf(plan), bodies).catch(withoutUnitAdvice);
  if (check) {
    const feeder = new FrameFeeder(plan, readers, check);
    for await (const frames of sort.merged('frames')) feeder.feed(frames);
    check.finish();
  }

  const [{ sample, texts, endings }] = tops;
  const endsInTop = sample.complete && endings.length < texts.length;
  const run = new RangeRun(plan, readers, {
    ending,
    spool,
    finalNewline: !tails.isEmpty || tops.length > 1 || !(sort.lacksFinalEnding || endsInTop),
  });
  const write = async (parts: Iterable<Uint8Array>): Promise<void> => {
    for (const bytes of parts) {
      job.checkCancelled();
      await job.output.write(bytes);
    }
  };
  const feeder = new FrameFeeder(plan, readers, run);
  run.writeHeading();
  for await (const frames of sort.merged('frames')) {
    feeder.feed(frames);
    await write(run.takeOutput());
  }
  await write(run.endRanges());
  run.tally.droppedComments += feeder.comments + countComments(shown.flatMap(({ asides }) => asides));
  for (const line of feeder.closers) run.writeCloser(line);
  const summary = run.finish();
  await write(run.takeOutput());
  await write(tails.parts());
  return summary;
}

/** The sort's way out of an unclosed quote is an option that ranges do not have. */
function withoutUnitAdvice(error: unknown): never {
  if (!(error instanceof RiffleError) || error.fault.remedy?.option !== 'unit') throw error;
  throw withPlace(unclosedQuote(), error.place ?? {});
}

function sortSpecOf(plan: RangePlan): SortSpec {
  return {
    shape: plan.rowDelimiter === undefined ? { unit: 'line' } : { unit: 'csv', delimiter: plan.rowDelimiter },
    keys: { kind: 'ranges', plan },
    sorting: { algorithm: 'auto', stable: true, unique: false },
  };
}
