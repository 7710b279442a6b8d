// The work behind the pictures, as rows of the table of tasks.
import { pictureRanges, type PictureOptions, type RangePicture } from '../../core/ranges/picture';
import type { SortOptions } from '../../core/spec/options';
import type { InputText } from '../../core/text/merge-inputs';
import { compareAlgorithms, type Comparison } from '../../core/trace/comparison';
import { makeTrace, type TraceOptions } from '../../core/trace/make-trace';
import type { Trace } from '../../core/trace/trace';
import type { Report } from '../tasks/protocol';

interface Input<Options> {
  readonly piece: InputText;
  readonly options: Options;
}

export function trace({ piece: { text, ...context }, options }: Input<TraceOptions>): Trace {
  return makeTrace(text, options, context);
}

export function compare(
  { piece: { text, ...context }, options }: Input<SortOptions>,
  report: Report,
): Comparison {
  return compareAlgorithms(text, options, context, report);
}

export function picture({ piece: { text, ...context }, options }: Input<PictureOptions>): RangePicture {
  return pictureRanges(text, options, context);
}
