import { phraseOf, type OrderName } from '../orders/table';

/** Whether an order's phrase takes "in", as "natural order" does, where "number" takes "by" or "as". */
export function namesAnOrder(by: OrderName): boolean {
  return /\border\b/.test(phraseOf(by));
}

/** "by number", "in natural order". */
export function describeBy(by: OrderName): string {
  return `${namesAnOrder(by) ? 'in' : 'by'} ${phraseOf(by)}`;
}
