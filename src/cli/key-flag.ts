import { RiffleError } from '../core/errors';
import { formatList, quote } from '../core/format';
import { DIRECTIONS, type KeyOptions } from '../core/options/options';
import { ORDER_NAMES } from '../core/orders/table';

/** Reads `SELECTOR[:BY][:desc]` from the right, since a header's name or a pattern may hold colons too. */
export function parseKeyFlag(text: string): KeyOptions {
  const orders = [...ORDER_NAMES, 'auto' as const];
  const parts = text.split(':');
  const take = <Word>(words: readonly Word[]): Word | undefined =>
    parts.length > 1 && words.includes(parts.at(-1) as Word) ? (parts.pop() as Word) : undefined;
  const order = take(DIRECTIONS);
  const by = take(orders);
  const selector = parts.join(':');
  // No header has such a name, and saying that it has none would hide the real slip.
  const slip = /^(?:\d+|\/.*\/):([^/]*)$/s.exec(selector);
  if (slip) {
    const allowed = `It must be ${formatList(orders)}, and :desc may follow.`;
    throw new RiffleError(
      'option',
      `--key ${quote(text)}: the order cannot be ${quote(slip[1])}. ${allowed}`,
    );
  }
  return { ...selectorOf(selector), by, order };
}

function selectorOf(selector: string): KeyOptions {
  if (selector === '') return {};
  if (/^\d+$/.test(selector)) return { field: Number(selector) };
  if (/^\/.+\/$/s.test(selector)) return { regex: selector.slice(1, -1) };
  const [, first, last] = /^@(\d+)(?:-(\d+))?$/.exec(selector) ?? [];
  if (first) return { column: last ? [Number(first), Number(last)] : Number(first) };
  return { field: selector };
}
