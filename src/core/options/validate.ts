import { RiffleError, type OptionSpelling } from '../errors';
import { formatList, quote } from '../format';

/** What one option may be. */
export interface Rule {
  /** Completes "It must be …". */
  readonly allowed: string;
  /** Every value, where they can be listed. */
  readonly values?: readonly string[];
  /** May throw a more exact error of its own, for a value with parts. */
  readonly accepts: (value: unknown, spell: OptionSpelling) => boolean;
}

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export function oneOf(values: readonly string[]): Rule {
  const shown = values.map((value) => (/\w/.test(value) ? value : `"${value}"`));
  return { allowed: formatList(shown), values, accepts: (value) => values.includes(value as string) };
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): Rule {
  return {
    allowed: `a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

export function text(allowed: string, test: (value: string) => boolean = () => true): Rule {
  return { allowed, accepts: (value) => typeof value === 'string' && value !== '' && test(value) };
}

export const flag: Rule = { allowed: 'true or false', accepts: (value) => typeof value === 'boolean' };

/**
 * The one gate for options from commands, settings, flags and the library. Returns a copy without the
 * options that are `undefined`, so that it can be spread over defaults.
 */
export function validate<Options>(
  given: unknown,
  rules: Rules<Options>,
  spell: OptionSpelling = String,
): Options {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new RiffleError('option', `The options must be an object, not ${show(given)}.`);
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(rules, name)) {
      const known = formatList(Object.keys(rules), 'and');
      throw new RiffleError('option', `There is no option ${quote(name)}. The options are ${known}.`);
    }
    const rule = rules[name as keyof Options];
    if (!rule.accepts(value, spell)) {
      throw new RiffleError('option', `${spell(name)} cannot be ${show(value)}. It must be ${rule.allowed}.`);
    }
  }
  return Object.fromEntries(entries) as Options;
}

function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value))
    return `[${value.slice(0, 3).map(show).join(', ')}${value.length > 3 ? ', …' : ''}]`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
