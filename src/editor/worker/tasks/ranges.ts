// The work on ranges, as rows of the table of tasks.
import { RiffleError, type Fault } from '../../../core/errors';
import type { RangeOptions } from '../../../core/ranges/options';
import type { RangeSummary } from '../../../core/ranges/summary';
import { rangeText } from '../../../core/ranges/text/range-text';
import type { RangeText } from '../../../core/ranges/text/read-texts';

/** More lines than this make an editor slow. A file takes ten times as many. */
const MAX_EXPANDED = 1_000_000;
/** The picker waits for its previews. */
const MAX_EXPANDED_IN_PREVIEW = 10_000;
/** A preview has one line, and rows tell more than a header does. */
const HEADER = /^(?:(?:##.*\r?|[^\d\n]*)\n)+/;
const PREVIEW_CHARACTERS = 200;

export interface RangeWork {
  readonly inputs: readonly RangeText[];
  readonly options: RangeOptions;
  /** A person asked for it, so a merge joins the text after the ranges. */
  readonly keepText: boolean;
}

export type Preview = { readonly start: string; readonly summary: RangeSummary } | { readonly fault: Fault };

export function ranges(works: readonly RangeWork[]): { text: string; summary: RangeSummary }[] {
  return works.map(({ inputs, options, keepText }) =>
    rangeText(inputs, options, { keepComments: true, keepText, maxExpanded: MAX_EXPANDED }),
  );
}

export function previewRanges(works: readonly RangeWork[]): Preview[] {
  return works.map(({ inputs, options, keepText }) => {
    try {
      const { text, summary } = rangeText(inputs, options, {
        keepText,
        maxExpanded: MAX_EXPANDED_IN_PREVIEW,
      });
      return { start: text.replace(HEADER, '').slice(0, PREVIEW_CHARACTERS), summary };
    } catch (error) {
      if (error instanceof RiffleError) return { fault: error.fault };
      throw error;
    }
  });
}
