// What a person types to find: KEY, START* or FIRST .. LAST.
import { quote } from '../format';
import type { SortOptions } from '../options/options';
import type { OrderName } from '../orders/table';
import type { FindOptions } from './find-in-text';

type KeySpan = Pick<FindOptions, 'key' | 'to'>;

/** For each order in which keys that begin alike lie together: a character that comes after every other. */
const GREATEST: Partial<Record<OrderName | 'auto', string>> = {
  text: '\uffff',
  natural: '\uffff',
  bytes: '\u{10ffff}',
};

/** No key of these orders has two dots in a row, so `2..10` is a span too. In text it may be a key. */
const BY_VALUE: readonly string[] = [
  'number',
  'size',
  'version',
  'date',
  'ip',
  'duration',
  'hex',
  'host',
  'list',
] satisfies OrderName[];

export function findsBeginnings({ by = 'auto' }: SortOptions): boolean {
  return by in GREATEST;
}

export function readSpan(typed: string, { by = 'auto', order }: SortOptions): KeySpan {
  const dots = BY_VALUE.includes(by) && !typed.includes(' .. ') ? /(?<=[^.])\.\.(?=[^.])/ : ' .. ';
  const [first, last = first] = typed.split(dots, 2).map((part) => part.trim());
  const greatest = GREATEST[by];
  if (!greatest) return { key: first, to: last };
  const lowest = (end: string): string => end.replace(/\*$/, '');
  const highest = (end: string): string => end.replace(/\*$/, greatest);
  return order === 'desc'
    ? { key: highest(first), to: lowest(last) }
    : { key: lowest(first), to: highest(last) };
}

/** A span as it would be typed, with each end in quotes. */
export function describeSpan({ key, to = key }: KeySpan): string {
  const ends = [key, to].map((end) => end.replace(/[\uffff\u{10ffff}]$/u, '*'));
  const [shorter, longer] = ends.toSorted((a, b) => a.length - b.length);
  return [shorter, `${shorter}*`].includes(longer) ? quote(longer) : ends.map(quote).join(' .. ');
}
