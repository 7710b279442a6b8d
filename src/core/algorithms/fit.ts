import { RiffleError } from '../errors';
import { formatCount, formatList } from '../format';
import type { Order } from '../orders/order';
import { ORDER_NAMES, ORDERS, type OrderName } from '../orders/table';
import { USE_AUTO } from './algorithm';
import { ALGORITHMS, type AlgorithmName } from './table';

/** Why an algorithm cannot sort by this chain of orders, or so many records; undefined if it can. */
export function whyUnfit(
  algorithm: AlgorithmName,
  orders: readonly OrderName[],
  records = 0,
): string | undefined {
  return wrongOrders(algorithm, orders) ?? tooMany(algorithm, records);
}

/** Throws the misfit, if there is one. */
export function checkFit(algorithm: AlgorithmName, orders: readonly OrderName[], records = 0): void {
  const reason = wrongOrders(algorithm, orders);
  if (reason) throw new RiffleError('option', reason, USE_AUTO);
  checkCount(algorithm, records);
}

/** Refuses more records than an algorithm can finish. */
export function checkCount(algorithm: AlgorithmName, records: number): void {
  const reason = tooMany(algorithm, records);
  if (reason) throw new RiffleError('limit', reason, USE_AUTO);
}

function wrongOrders(algorithm: AlgorithmName, orders: readonly OrderName[]): string | undefined {
  const { needs } = ALGORITHMS[algorithm];
  const collated = orders.find((name) => ORDERS[name].collated);
  if (needs === 'byteKeys' && collated) {
    return `The ${algorithm} algorithm needs byte keys, and the order ${collated} has none.`;
  }
  if (needs === 'integers' && (orders.length > 1 || !orders.every(hasIntegers))) {
    return `The ${algorithm} algorithm needs a single key, by ${formatList(ORDER_NAMES.filter(hasIntegers))}.`;
  }
  return undefined;
}

function hasIntegers(name: OrderName): boolean {
  const order: Order = ORDERS[name];
  return !order.collated && order.integerReader !== undefined;
}

/** The count is left out of the message, since a caller that streams knows only that the limit is passed. */
function tooMany(algorithm: AlgorithmName, records: number): string | undefined {
  const { maxRecords = Infinity } = ALGORITHMS[algorithm];
  if (records <= maxRecords) return undefined;
  return `The ${algorithm} algorithm would take too long on more than ${formatCount(maxRecords)} records.`;
}
