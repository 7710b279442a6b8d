import type { FrameFormat } from '../../core/kernel/frames';
import type { Sorting } from '../../core/keys/batch-sorter';
import { isVerbatim, keyingFor } from '../../core/keys/plan-keying';
import { RangeKeying } from '../../core/ranges/keys/range-keying';
import type { RangePlan } from '../../core/ranges/plan';
import type { Plan, Shape } from '../../core/spec/plan';
import type { Arena } from '../runs/arena';

/** How records get their keys, as plain data from which each thread makes its own keying. */
export type KeySpec =
  { readonly kind: 'plan'; readonly plan: Plan } | { readonly kind: 'ranges'; readonly plan: RangePlan };

export interface Method {
  readonly shape: Shape;
  readonly keys: KeySpec;
  readonly sorting: Sorting;
}

/** What every task of a job shares. */
export interface Setup extends Method {
  readonly arena: Arena;
}

export function methodOf(plan: Plan): Method {
  return { shape: plan.shape, keys: { kind: 'plan', plan }, sorting: plan };
}

export function formatOf(keys: KeySpec): FrameFormat {
  if (keys.kind === 'ranges') return { keying: new RangeKeying(keys.plan), verbatim: false };
  return { keying: keyingFor(keys.plan), verbatim: isVerbatim(keys.plan) };
}
