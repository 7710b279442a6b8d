// Signed numbers after a text that all values share: `bias_-2.5`, `bias_0.5`.
import { isAlphanumeric } from '../ascii';
import type { Sign } from './order';

/** The sign of such numbers, if the values have a stem. Only a minus on some of them shows it to be no dash. */
export function signOfStem(values: readonly string[]): Sign | undefined {
  const stem = sharedStem(values);
  if (stem === undefined) return undefined;
  const isNegative = (value: string): boolean => /[-−]/.test(value[stem.length]);
  return {
    fits: (value) => /^[-−+]?\.?\d/.test(value.slice(stem.length)),
    proves: isNegative,
    holds: () => !values.every(isNegative),
    conventions: { stem },
  };
}

/** A dash right after a letter or a digit is no minus, so a stem ends in neither. */
function sharedStem(values: readonly string[]): string | undefined {
  let shared = values[0] ?? '';
  for (const value of values) while (!value.startsWith(shared)) shared = shared.slice(0, -1);
  const stem = shared.replace(/\d[\d.]*$/, '');
  return /\p{L}.*(?<![\p{L}\d])$/u.test(stem) ? stem : undefined;
}

/** A bullet or a quote may stand before the stem. A value without the stem is left whole. */
export function afterStem(bytes: Uint8Array, start: number, end: number, stem: Uint8Array): number {
  for (let at = start; at + stem.length <= end; at++) {
    let matched = 0;
    while (matched < stem.length && bytes[at + matched] === stem[matched]) matched++;
    if (matched === stem.length) return at + matched;
    if (isAlphanumeric(bytes[at])) break;
  }
  return start;
}
