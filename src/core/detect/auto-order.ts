import { mostly } from '../orders/mostly';
import type { Order } from '../orders/order';
import { ORDERS, ORDER_NAMES, type OrderName } from '../orders/table';
import { unitOf } from '../units/table';
import type { Structure } from './structure';

/** A value's kind shows in its start. */
const LOOK_AHEAD = 200;
/** What people put where a value is missing. It says nothing of the others' kind. */
const PLACEHOLDER = /^(?:n\/?a|nan|null|nil|none|unknown|tbd|[-–—?]*)$/i;
/** A list's bullet and quotes, and the comma or comment after a member. */
const WRAPPING = /^(?:[-*+•]\s+)?["'`]?|["'`]?[,;]?(?:\s+(?:#|\/\/) .*)?$/gs;
/** `key: value`, `KEY=value` or `"key": value`, but no address such as `https://…`. */
const NAMED_VALUE = /^(?:export )?(?:"[^"]*"|'[^']*'|[\p{L}_$@.-][\p{L}\d_$@./-]*)\??\s*(?:=|:(?!\/\/|\\))/u;

/** The order that an author would mean for these values. `whole` is given where they are whole records. */
export function detectOrder(sample: readonly string[], whole?: Structure): OrderName {
  const implied = whole && unitOf(whole.shape).impliedOrder;
  if (implied) return implied;
  const texts = sample.map((value) => value.trim().slice(0, LOOK_AHEAD)).filter(Boolean);
  const values = texts.map((text) => text.replace(WRAPPING, '')).filter((value) => !PLACEHOLDER.test(value));
  const claimed = ORDER_NAMES.findLast((name) => (ORDERS[name] as Order).claims?.(values));
  if (claimed) return claimed;
  if (whole?.code || mostly(texts, (text) => NAMED_VALUE.test(text))) return 'name';
  return values.some((value) => /\d/.test(value)) ? 'natural' : 'text';
}
