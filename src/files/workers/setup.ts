import type { Sorting } from '../../core/batch/batch-sorter';
import type { FrameFormat } from '../../core/batch/frames';
import { isVerbatim, keyExtractorFor } from '../../core/keys/key-chain';
import type { Plan } from '../../core/options/plan';
import { RangeKeyExtractor } from '../../core/ranges/keys/range-key-extractor';
import type { RangePlan } from '../../core/ranges/plan';
import type { Shape } from '../../core/units/table';
import type { Arena } from '../runs/arena';

/** How records get their keys, as plain data from which each thread makes its own keying. */
export type KeySpec =
  { readonly kind: 'plan'; readonly plan: Plan } | { readonly kind: 'ranges'; readonly plan: RangePlan };

export interface SortSpec {
  readonly shape: Shape;
  readonly keys: KeySpec;
  readonly sorting: Sorting;
}

/** What every task of a job shares. */
export interface Setup extends SortSpec {
  readonly arena: Arena;
}

export function sortSpecOf(plan: Plan): SortSpec {
  return { shape: plan.shape, keys: { kind: 'plan', plan }, sorting: plan };
}

export function formatOf(keys: KeySpec): FrameFormat {
  if (keys.kind === 'ranges') return { extractor: new RangeKeyExtractor(keys.plan), verbatim: false };
  return { extractor: keyExtractorFor(keys.plan), verbatim: isVerbatim(keys.plan) };
}
