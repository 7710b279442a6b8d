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
const PREVIEW_CHARACTERS = 200;

export interface RangeWork {
  readonly inputs: readonly RangeText[];
  readonly options: RangeOptions;
}

export type Preview = { readonly start: string; readonly summary: RangeSummary } | { readonly fault: Fault };

export function ranges(works: readonly RangeWork[]): { text: string; summary: RangeSummary }[] {
  return works.map(({ inputs, options }) =>
    rangeText(inputs, options, { keepComments: true, maxExpanded: MAX_EXPANDED }),
  );
}

export function previewRanges(works: readonly RangeWork[]): Preview[] {
  return works.map(({ inputs, options }) => {
    try {
      const { text, summary } = rangeText(inputs, options, { maxExpanded: MAX_EXPANDED_IN_PREVIEW });
      return { start: text.slice(0, PREVIEW_CHARACTERS), summary };
    } catch (error) {
      if (error instanceof RiffleError) return { fault: error.fault };
      throw error;
    }
  });
}
