import type { FrameFormat } from '../../core/kernel/frames';
import type { Sorting } from '../../core/keys/batch-sorter';
import { isVerbatim, keyingFor } from '../../core/keys/plan-keying';
import type { Plan, Shape } from '../../core/spec/plan';

/** How records get their keys, as plain data from which each thread makes its own keying. */
export type KeySpec = { readonly kind: 'plan'; readonly plan: Plan };

export interface Method {
  readonly shape: Shape;
  readonly keys: KeySpec;
  readonly sorting: Sorting;
}

/** What every task of a job shares. */
export interface Setup extends Method {
  readonly arena: SharedArrayBuffer;
}

export function methodOf(plan: Plan): Method {
  return { shape: plan.shape, keys: { kind: 'plan', plan }, sorting: plan };
}

export function formatOf(keys: KeySpec): FrameFormat {
  return { keying: keyingFor(keys.plan), verbatim: isVerbatim(keys.plan) };
}
