import { RiffleError, type Place } from '../errors';
import { quote } from '../format';
import type { Plan } from '../options/plan';
import { describeOrder } from './summary';

export interface Neighbours {
  readonly previous: string;
  readonly record: string;
  /** They are in order, but have one key where each should be unique. */
  readonly repeats?: boolean;
}

export function notSorted({ previous, record, repeats }: Neighbours, plan: Plan, place: Place): RiffleError {
  const relation = repeats ? 'has the same key as' : 'belongs before';
  const reason = `Not sorted ${describeOrder(plan)}: ${quote(record)} ${relation} ${quote(previous)}.`;
  const advice = record.trim() === '' ? ' Remove the blank line.' : '';
  return new RiffleError('unsorted', reason + advice, { place });
}

/** For a record that a `RepeatFilter` would drop. */
export function repeated(record: string, plan: Plan, place: Place): RiffleError {
  const reason = `Not sorted ${describeOrder(plan)} without duplicates: ${quote(record)} repeats an earlier value.`;
  return new RiffleError('unsorted', reason, { place });
}
