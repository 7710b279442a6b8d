import type { Conventions } from '../orders/conventions';
import { mostly } from '../orders/mostly';
import { COUNTS } from '../orders/number';
import { asciiDigits } from '../orders/numerals/digits';
import { SPREADSHEET_ERROR } from '../orders/numerals/spreadsheet-error';
import type { Order, Sign } from '../orders/order';
import { signOfStem } from '../orders/stem';
import { withoutColours } from '../orders/stripper';
import { ORDERS, type OrderName } from '../orders/table';
import { unitOf } from '../units/table';
import type { Structure } from './structure';

/** The order that `auto` took, and how it reads the values. */
export interface Guess {
  readonly by: OrderName;
  readonly conventions: Conventions;
}

/** A value's kind shows in its start. */
const LOOK_AHEAD = 200;
/** What people put where a value is missing. It says nothing of the others' kind. */
const PLACEHOLDER = /^(?:n\/?a|nan|null|nil|<?none>?|<?unknown>?|tbd|[-–—?*._/…]*)$/i;
/** A list's bullet and quotes, and the comma or comment after a member. */
const WRAPPING = /^(?:[-*+•]\s+)?["'`]?|["'`]?[,;]?(?:\s+(?:#|\/\/) .*)?$/gs;
/** `key: value`, `KEY=value` or `"key": value`, but no address such as `https://…`. */
const NAMED_VALUE = /^(?:export )?(?:"[^"]*"|'[^']*'|[\p{L}_$@.-][\p{L}\d_$@./-]*)\??\s*(?:=|:(?!\/\/|\\))/u;

/**
 * The order that an author would mean for these values, whatever order they come in. `whole` is given where
 * they are whole records.
 */
export function guessOrder(sample: readonly string[], whole?: Structure): Guess {
  const implied = whole && unitOf(whole.shape).impliedOrder;
  if (implied) return { by: implied, conventions: {} };
  const texts = sample.map((value) => withoutColours(value).trim().slice(0, LOOK_AHEAD)).filter(Boolean);
  const values = withoutPlaceholders(texts.map((text) => asciiDigits(text.replace(WRAPPING, ''))));
  // In source code, `error` and `fade` are names unless they stand alone in quotes.
  const areNames = whole?.code && texts.some((text) => /^\p{L}/u.test(text) || NAMED_VALUE.test(text));

  const candidates = [
    ...signsOf('ip'),
    ...(areNames ? [] : signsOf('hex')),
    ...signsOf('duration'),
    ...signsOf('date'),
    ...signsOf('version'),
    ['number', COUNTS] as const,
    ...signsOf('size'),
    ...signsOf('number'),
    ...(areNames ? [] : signsOf('list')),
    ['number', signOfStem(values)] as const,
  ];
  const [by, sign] = candidates.find(([, one]) => one && isShown(one, values)) ?? [];
  if (by) return { by, conventions: sign?.conventions ?? {} };
  if (whole?.code || mostly(texts, (text) => NAMED_VALUE.test(text))) return { by: 'name', conventions: {} };
  return {
    by: values.some(hasDigit) ? 'natural' : 'text',
    conventions: { unquoted: true },
  };
}

export function detectOrder(sample: readonly string[], whole?: Structure): OrderName {
  return guessOrder(sample, whole).by;
}

/** Among figures, a word that repeats is a placeholder too: `pending`, `Varies with device`. */
function withoutPlaceholders(all: readonly string[]): string[] {
  const values = all.filter((value) => !PLACEHOLDER.test(value) && !SPREADSHEET_ERROR.test(value));
  const figures = values.filter(hasDigit);
  const words = values.filter((value) => !hasDigit(value));
  return figures.length > words.length && words.length >= 2 * new Set(words).size ? figures : values;
}

function hasDigit(value: string): boolean {
  return /\d/.test(value);
}

function signsOf(by: OrderName): (readonly [OrderName, Sign])[] {
  const order: Order = ORDERS[by];
  const signs = order.signs ?? [{ fits: (value: string) => order.claims?.([value]) ?? false }];
  return signs.map((sign) => [by, sign]);
}

function isShown({ fits, proves, holds }: Sign, values: readonly string[]): boolean {
  if (!mostly(values, fits) || holds?.(values) === false) return false;
  return !proves || values.some((value) => proves(value) && fits(value));
}
