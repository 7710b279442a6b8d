import { RiffleError } from '../core/errors';
import { SORT_RULES } from '../core/options/options';
import { wholeNumber, type Rule, type Rules } from '../core/options/validate';
import type { CompareOptions } from './comparing';

export const callback: Rule = { allowed: 'a function', accepts: (value) => typeof value === 'function' };

export const COMPARE_RULES: Rules<CompareOptions<never>> = { compare: callback, order: SORT_RULES.order };

/** The rules for `start` and `end` among so many items. */
export function spanRules(length: number, start: unknown): Record<'start' | 'end', Rule> {
  const startRule = wholeNumber(0, length);
  return { start: startRule, end: wholeNumber(startRule.accepts(start, String) ? Number(start) : 0, length) };
}

/** Checks an argument that is no option. `allowed` completes "It must be …". */
export function checkArgument(name: string, accepted: boolean, allowed: string): void {
  if (!accepted) throw new RiffleError('option', `The ${name} must be ${allowed}.`);
}

export function checkArray(name: string, value: ArrayLike<unknown>): void {
  checkArgument(name, typeof value === 'object' && Number.isInteger(value?.length), 'an array');
}
