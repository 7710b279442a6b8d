import { planFor, type Planned } from '../../core/detect/planner';
import type { Structure } from '../../core/detect/structure';
import { placed, RiffleError, type Place } from '../../core/errors';
import { contentEnd } from '../../core/kernel/frames';
import { boundariesOf, countLines } from '../../core/records/boundaries';
import type { SortOptions } from '../../core/spec/options';
import type { Shape } from '../../core/spec/plan';
import { decodeUtf8 } from '../../core/utf8';

/** The first bytes of one input's records. */
export interface Sample {
  readonly file: string;
  readonly firstLine: number;
  readonly bytes: Uint8Array;
  readonly complete: boolean;
}

export interface PlanOrder {
  readonly samples: readonly Sample[];
  /** No longer samples will be offered. */
  readonly isLast: boolean;
  readonly structure: Structure;
  readonly options: SortOptions;
}

/** Undefined if longer samples could change the plan. */
export function planSamples({ samples, isLast, structure, options }: PlanOrder): Planned | undefined {
  function* texts(): Generator<string> {
    for (const { sample, start, end } of recordsOf(samples, structure.shape)) {
      yield decodeUtf8(sample.bytes, start, contentEnd(sample.bytes, start, end));
    }
  }
  try {
    return planFor(texts(), isLast, structure, options);
  } catch (error) {
    const record = error instanceof RiffleError ? error.place?.line : undefined;
    throw record === undefined ? error : placed(error, placeOf(record, samples, structure.shape));
  }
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

/** `record` counts from 1 through all the samples. */
function placeOf(record: number, samples: readonly Sample[], shape: Shape): Place {
  for (const { sample, start } of recordsOf(samples, shape)) {
    if (--record === 0)
      return { file: sample.file, line: sample.firstLine + countLines(sample.bytes, 0, start) };
  }
  return { file: samples[0].file };
}
