import { LF } from '../core/ascii';
import { placed, type RiffleError } from '../core/errors';
import { countLines } from '../core/records/boundaries';
import type { FileOptions, SortOptions } from '../core/spec/options';
import type { Summary } from '../core/text/summary';
import { runJob, type Job } from './job';
import type { Destination } from './output/target';
import { joinLines, layoutOf, topOf, type Layout } from './planning/layout';
import { planInputs } from './planning/plan-inputs';
import type { Control } from './progress';
import { ExternalSort } from './runs/external-sort';
import { isReadWhole, readWhole } from './whole/read-whole';
import { methodOf } from './workers/setup';

/** Sorts the inputs, as one, into the output, which may be one of them. */
export function sortFiles(
  inputs: readonly string[],
  output: Destination,
  options: SortOptions & FileOptions,
  control: Control = {},
): Promise<Summary> {
  return runJob({ inputs, output, options, control }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    return job.withNotes(await (isReadWhole(layout, options) ? sortWhole : sortStream)(job, layout, options));
  });
}

async function sortStream(job: Job, layout: Layout, options: SortOptions): Promise<Summary> {
  const { plan, notes } = await planInputs(job, layout, options);
  const sort = await ExternalSort.of(job, methodOf(plan), layout.parts);
  const { top } = layout.lead;
  const endsInTop = top.length > 0 && top.at(-1) !== LF;
  if (layout.parts.length === 1 && (sort.lacksFinalEnding || endsInTop)) job.output.omitFinalEnding();
  await job.output.write(topOf(layout));
  for await (const records of sort.merged('records')) await job.output.write(records);
  return { plan, notes, records: sort.records, written: sort.written, unparsed: sort.unparsed };
}

async function sortWhole(job: Job, layout: Layout, options: SortOptions): Promise<Summary> {
  const texts = await readWhole(job, layout, { bodies: true });
  const isOne = texts.length === 1;
  const text = {
    name: layout.lead.name,
    bytes: isOne ? texts[0].bytes : joinLines(texts.map(({ bytes }) => bytes)),
  };
  const { bytes, summary } = await job.pool
    .run('sortWhole', { text, options })
    .catch((error: RiffleError) => {
      // The line counts through all the texts.
      let line = error.place?.line;
      if (line === undefined) throw error;
      let index = 0;
      for (let lines; index < texts.length - 1 && line > (lines = linesIn(texts[index].bytes)); index++)
        line -= lines;
      throw placed(error, { file: texts[index].file, line });
    });
  await job.output.write(bytes);
  return summary;
}

function linesIn(text: Uint8Array): number {
  const lines = joinLines([text]);
  return countLines(lines, 0, lines.length);
}
