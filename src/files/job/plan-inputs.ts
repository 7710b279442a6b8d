import type { Planned } from '../../core/detect/planner';
import { jointStructure } from '../../core/detect/structure';
import type { Findings } from '../../core/detect/survey';
import type { SortOptions } from '../../core/options/options';
import { readUpTo } from '../input/reader';
import type { Sample } from '../workers/tasks/plan-samples';
import type { Job } from './job';
import type { Layout, Part } from './layout';
import { surveyInputs } from './survey-inputs';

const INITIAL_SAMPLE_SIZE = 64 * 1024;
/** How far the data is searched for a date that tells day from month. */
const MAX_SAMPLE = 64 * 1024 * 1024;
const GROWTH = 4;

/**
 * Plans a job from as much of its inputs as that takes. The notes include those on their structure. A job that
 * `seeks` reads little of a large file, so its guesses go by blocks from all over the file.
 */
export async function planInputs(
  job: Job,
  { parts, lead }: Layout,
  options: SortOptions,
  { seeks = false } = {},
): Promise<Planned> {
  const structure = jointStructure(
    lead.structure,
    parts.map((part) => part.structure),
  );
  let findings: Findings | undefined;
  for (let size = INITIAL_SAMPLE_SIZE; ;) {
    const samples = await samplesOf(parts, size);
    const isLast = size >= MAX_SAMPLE || samples.every(({ complete }) => complete);
    // The planner runs the user's patterns, so it is a task, which can be stopped.
    const answer = await job.pool.run('planSamples', { samples, isLast, structure, options, findings });
    if (!answer) size *= GROWTH;
    else if ('survey' in answer) findings = await surveyInputs(job, parts, answer.survey, seeks);
    else return { plan: answer.plan, notes: [...structure.notes, ...answer.notes] };
  }
}

/** The first `size` bytes of the inputs' records, taken as one. */
async function samplesOf(parts: readonly Part[], size: number): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const part of parts) {
    const reader = await part.preview();
    const bytes = await readUpTo(reader, size).finally(() => reader.close());
    const complete = bytes.length < size;
    samples.push({ file: part.name, firstLine: part.firstLine, bytes, complete });
    size -= bytes.length;
    if (!complete) break;
  }
  return samples;
}
