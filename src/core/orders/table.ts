import { bytes } from './bytes';
import { date } from './date';
import { ip } from './ip';
import { length } from './length';
import { name } from './name';
import { natural } from './natural';
import { number } from './number';
import type { Order } from './order';
import { size } from './size';
import { text } from './text';
import { version } from './version';

/**
 * Every order. The picker, the flags and the validation read this table. The more particular ones come
 * later, since `auto` takes the last that claims the values.
 */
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
} satisfies Record<string, Order>;

export type OrderName = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as OrderName[];
