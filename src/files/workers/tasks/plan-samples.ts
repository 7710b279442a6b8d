import { planFromStart, type Planned } from '../../../core/detect/planner';
import type { Structure } from '../../../core/detect/structure';
import { withPlaces, type Place } from '../../../core/errors';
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
}

/** Undefined if longer samples could change the plan. */
export function planSamples({ samples, isLast, structure, options }: PlanArgs): Planned | undefined {
  function* texts(): Generator<string> {
    for (const { sample, start, end } of recordsOf(samples, structure.shape)) {
      yield decodeUtf8(sample.bytes, start, contentEnd(sample.bytes, start, end));
    }
  }
  const placeOfRecord = (index: number): Place => placeOf(index, samples, structure.shape);
  return withPlaces(placeOfRecord, () => planFromStart(texts(), isLast, structure, options));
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
