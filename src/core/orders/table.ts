import { bytes } from './bytes';
import { date } from './date';
import { duration } from './duration';
import { hex } from './hex';
import { host } from './host';
import { ip } from './ip';
import { length } from './length';
import { list } from './list';
import { name } from './name';
import { natural } from './natural';
import { number } from './number';
import type { Order } from './order';
import { path } from './path';
import { size } from './size';
import { text } from './text';
import { version } from './version';

/** Every order. The picker, the flags and the validation read this table. */
export const ORDERS = {
  text,
  bytes,
  natural,
  name,
  number,
  size,
  version,
  date,
  ip,
  length,
  duration,
  hex,
  host,
  path,
  list,
} satisfies Record<string, Order>;

export type OrderName = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as OrderName[];

/** What messages call an order. "In" goes before a phrase with the word "order", and "by" before any other. */
export function phraseOf(by: OrderName): string {
  return ORDERS[by].phrase ?? by;
}
