import { LF } from '../../core/ascii';
import { Survey, type Findings, type SurveySpec } from '../../core/detect/survey';
import type { SampleData } from '../../core/detect/value-sample';
import { unitOf, type Shape } from '../../core/units/table';
import { Chunker, chunksOf } from '../input/chunker';
import { readUpTo, readerOf, transformed, type Reader } from '../input/reader';
import type { Job } from './job';
import { recordSpan, type Part } from './layout';

/** A search surveys a file of up to this size whole, and of a larger one so many blocks. */
const MAX_SEARCH_SURVEY = 16 * 1024 * 1024;
const BLOCKS = 256;
const BLOCK_SIZE = 4096;

/** Reads the inputs once before the job does, with the workers each taking chunks. */
export async function surveyInputs(
  job: Job,
  parts: readonly Part[],
  spec: SurveySpec,
  seeks: boolean,
): Promise<Findings> {
  const survey = new Survey(spec);
  const inFlight: { result: Promise<SampleData[]>; buffer: Uint8Array }[] = [];
  const takeBuffer = (): Uint8Array => job.buffers.take(job.budget.chunk);
  async function settle(depth: number): Promise<void> {
    for (const { result, buffer } of inFlight.splice(0, Math.max(0, inFlight.length - depth))) {
      survey.absorb(await result);
      job.buffers.give(buffer);
    }
  }

  for (const part of parts) {
    const reader = (seeks && spreadBlocks(part, spec.shape)) || (await part.preview());
    for await (const { chunk, buffer } of chunksOf(new Chunker(reader, spec.shape, false), takeBuffer)) {
      const ceilings = survey.data.map(({ ceiling }) => ceiling);
      inFlight.push({ result: job.pool.run('surveyChunk', { chunk, spec, ceilings }), buffer });
      await settle(job.pool.depth - 1);
      job.reportReading('reading', 0);
    }
  }
  await settle(0);
  return survey.findings;
}

/** The whole lines of blocks spread evenly over a large file, its first and last among them. */
function spreadBlocks(part: Part, shape: Shape): Reader | undefined {
  const file = part.input.plainFile;
  if (!file || file.size <= MAX_SEARCH_SURVEY || !unitOf(shape).streaming?.isSeekable) return undefined;
  const { start: first, end } = recordSpan(part, file.size);
  async function* blocks(): AsyncGenerator<Uint8Array> {
    for (let i = 0; file && i < BLOCKS; i++) {
      const start = first + Math.floor((Math.max(0, end - first - BLOCK_SIZE) * i) / (BLOCKS - 1));
      const bytes = await readUpTo(file.openSpan(start, start + BLOCK_SIZE), BLOCK_SIZE);
      yield bytes.subarray(i === 0 ? 0 : bytes.indexOf(LF) + 1, bytes.lastIndexOf(LF) + 1);
    }
  }
  return transformed(readerOf([]), blocks);
}
