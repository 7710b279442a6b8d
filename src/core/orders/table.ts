import { bytes } from './bytes';
import { name } from './name';
import { natural } from './natural';
import type { Order } from './order';
import { text } from './text';

/** Every order. The picker, the flags and the validation read this table. */
export const ORDERS = { text, bytes, natural, name } satisfies Record<string, Order>;

export type OrderName = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as OrderName[];
