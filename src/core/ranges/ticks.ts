import type { DateOrder } from '../orders/conventions';
import { parseValue, printValue } from './kinds/domain';
import { DIALECTS, type DialectName } from './kinds/table';

/** The position of an open end, past any view. Infinity would not survive JSON. */
export const FAR = 1e200;

/** All it takes to label an axis in the notation of its ranges. Plain data, so that a page can be sent it. */
export interface AxisSpec {
  readonly dialect: DialectName;
  readonly values: readonly string[];
  readonly dateOrder?: DateOrder;
  /** The value at position 0. */
  readonly origin: string;
}

export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** At most `most` round values between two positions. */
export function ticks(axis: AxisSpec, from: number, to: number, most: number): Tick[] {
  if (!(from < to) || !Number.isFinite(to - from) || most < 1) return [];
  const domain = DIALECTS[axis.dialect].domain(axis.values, { dateOrder: axis.dateOrder });
  const origin = parseValue(domain, axis.origin);
  return domain
    .roundValues(origin, from, to, Math.floor(most))
    .slice(0, most)
    .map((value) => ({ at: domain.distance(origin, value), label: printValue(domain, value) }));
}
