import { LF } from '../../core/ascii';
import type { Summary } from '../../core/document/summary';
import { relocated, type Place } from '../../core/errors';
import { repeatFilterFor } from '../../core/keys/repeats';
import { countLines } from '../../core/lines';
import type { FileOptions, SortOptions } from '../../core/options/options';
import { unitOf } from '../../core/units/table';
import { decodeUtf8 } from '../../core/utf8';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob, type Job } from '../job/job';
import { joinLines, layoutOf, type Layout } from '../job/layout';
import { planInputs } from '../job/plan-inputs';
import type { Control } from '../job/progress';
import type { Destination } from '../output/target';
import { sortSpecOf } from '../workers/setup';
import type { WholeText } from '../workers/tasks/in-memory';
import { ExternalSort } from './external-sort';

/** Sorts the inputs, as one, into the output, which may be one of them. */
export function sortFiles(
  inputs: readonly string[],
  output: Destination,
  options: SortOptions & FileOptions,
  control: Control = {},
): Promise<Summary> {
  return runJob({ inputs, output, options, control }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    const summary = await (needsWholeText(layout, options) ? sortInMemory : sortStream)(job, layout, options);
    return job.withNotes({ ...summary, notes: [...summary.notes, ...layout.notes] });
  });
}

async function sortStream(job: Job, layout: Layout, options: SortOptions): Promise<Summary> {
  const { plan, notes } = await planInputs(job, layout, options);
  const sort = await ExternalSort.of(job, sortSpecOf(plan), layout.parts);
  const { top, footer } = layout.lead;
  const isUnended = [top, footer?.bytes].some((bytes) => bytes?.length && bytes.at(-1) !== LF);
  if (layout.parts.length === 1 && (sort.lacksFinalEnding || isUnended)) job.output.omitFinalEnding();
  const repeats = repeatFilterFor(plan);
  await job.output.write(layout.top);
  for await (const records of sort.merged('records'))
    await job.output.write(repeats?.keep(records) ?? records);
  await job.output.write(layout.bottom);
  const written = sort.written - (repeats?.dropped ?? 0);
  return { plan, notes, records: sort.records, written, unparsed: sort.unparsed };
}

async function sortInMemory(job: Job, layout: Layout, options: SortOptions): Promise<Summary> {
  const read = await readWhole(job, layout, { bodies: true });
  const texts = unitOf(layout.lead.structure.shape).isSpaced ? setApart(read) : read;
  const isOne = texts.length === 1;
  const text = {
    name: layout.lead.name,
    bytes: isOne ? texts[0].bytes : joinLines(texts.map(({ bytes }) => bytes)),
  };
  const { bytes, summary } = await job.pool.run('sortInMemory', { text, options }).catch((error) => {
    throw relocated(error, (index) => placeAmong(texts, index));
  });
  // The result starts with the top of the first input alone.
  if (!isOne) await job.output.write(layout.top);
  await job.output.write(isOne ? bytes : bytes.subarray(joinLines([layout.lead.top]).length));
  return summary;
}

/** Ends each text but the last with a blank line, so that its last paragraph does not run into the next text's first. */
function setApart(texts: readonly WholeText[]): WholeText[] {
  const last = texts.findLastIndex(({ bytes }) => bytes.length > 0);
  return texts.map((text, i) => {
    if (i >= last || text.bytes.length === 0) return text;
    const bytes = joinLines([text.bytes]);
    const [, blankLine, ending] = /(\n\r?\n)$|(\r?\n)$/.exec(decodeUtf8(bytes.subarray(-3))) ?? [];
    return blankLine ? text : { ...text, bytes: Buffer.concat([bytes, Buffer.from(ending)]) };
  });
}

/** `index` counts lines through all the texts. */
function placeAmong([first, ...rest]: readonly WholeText[], index: number): Place {
  const lines = countLines(joinLines([first.bytes]));
  return index < lines || rest.length === 0
    ? { file: first.file, line: index + 1 }
    : placeAmong(rest, index - lines);
}
