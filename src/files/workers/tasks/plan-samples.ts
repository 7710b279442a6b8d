import { ChunkSplitter } from '../../../core/batch/chunk-splitter';
import { planFromStart, type Planned } from '../../../core/detect/planner';
import type { Structure } from '../../../core/detect/structure';
import { Survey, surveyTexts, type Findings, type SurveySpec } from '../../../core/detect/survey';
import type { SampleData } from '../../../core/detect/value-sample';
import { RiffleError, withPlaces, type Place } from '../../../core/errors';
import { contentEnd, countLines } from '../../../core/lines';
import type { SortOptions } from '../../../core/options/options';
import { boundariesOf, type Shape } from '../../../core/units/table';
import { decodeUtf8 } from '../../../core/utf8';

/** The first bytes of one input's records. */
export interface Sample {
  readonly file: string;
  readonly firstLine: number;
  readonly bytes: Uint8Array;
  readonly complete: boolean;
}

export interface PlanArgs {
  readonly samples: readonly Sample[];
  /** No longer samples will be offered. */
  readonly isLast: boolean;
  readonly structure: Structure;
  readonly options: SortOptions;
  /** The answer to the survey that an earlier call asked for. */
  readonly findings?: Findings;
}

/** The plan, or the survey of the whole input that it waits for. Undefined if longer samples could change it. */
export function planSamples(args: PlanArgs): Planned | { survey: SurveySpec } | undefined {
  const { samples, isLast, structure, options, findings } = args;
  function* texts(): Generator<string> {
    for (const { sample, start, end } of recordsOf(samples, structure.shape)) {
      yield decodeUtf8(sample.bytes, start, contentEnd(sample.bytes, start, end));
    }
  }
  const placeOfRecord = (index: number): Place => placeOf(index, samples, structure.shape);
  let survey: SurveySpec | undefined;
  const answer = (spec: SurveySpec): Findings | undefined => {
    if (samples.every(({ complete }) => complete)) return surveyTexts(spec, [...texts()]);
    if (!findings) survey = spec;
    return findings;
  };
  const planned = withPlaces(placeOfRecord, () => planFromStart(texts(), isLast, structure, options, answer));
  return planned ?? (survey && { survey });
}

/** A kernel is costly to make, and a survey has many chunks. */
let idle: { shape: string; splitter: ChunkSplitter } | undefined;

/** Surveys whole records. Values with hashes above the `ceilings` are known to be of no use. */
export function surveyChunk({
  chunk,
  spec,
  ceilings,
}: {
  chunk: Uint8Array;
  spec: SurveySpec;
  ceilings: number[];
}): SampleData[] {
  const shape = JSON.stringify(spec.shape);
  if (idle?.shape !== shape) idle = { shape, splitter: new ChunkSplitter(spec.shape) };
  const survey = new Survey(spec, ceilings);
  try {
    for (const table of idle.splitter.tables(chunk)) survey.addTable(table);
  } catch (error) {
    // The job itself meets a malformed record again, and knows its line.
    if (!(error instanceof RiffleError && error.code === 'input')) throw error;
  }
  return survey.data;
}

function* recordsOf(
  samples: readonly Sample[],
  shape: Shape,
): Generator<{ sample: Sample; start: number; end: number }> {
  const boundaries = boundariesOf(shape);
  for (const sample of samples) {
    const { bytes, complete } = sample;
    for (let start = 0, end; start < bytes.length; start = end) {
      end = boundaries.next(bytes, start, bytes.length, complete);
      if (end < 0) break;
      yield { sample, start, end };
    }
  }
}

/** `record` counts from 0 through all the samples. */
function placeOf(record: number, samples: readonly Sample[], shape: Shape): Place {
  for (const { sample, start } of recordsOf(samples, shape)) {
    if (record-- === 0)
      return { file: sample.file, line: sample.firstLine + countLines(sample.bytes, 0, start) };
  }
  return { file: samples[0].file };
}
