import type { Whole } from '../big-integer';
import { Calendar, DATE_PATTERN } from './calendar';
import { monthStarts } from './days';
import type { Dialect, Domain } from './domain';
import { multiplesOf, WHOLES } from './integer-domain';

/** Steps of days that read well on an axis. Beyond them, months do. */
const DAY_STEPS = [1n, 2n, 7n, 14n];

export const date: Dialect = {
  kind: 'date',
  noun: 'dates',
  bounds: 'closed',
  separator: '..',
  pattern: DATE_PATTERN,
  domain(samples, { dateOrder }): Domain<Whole> {
    const calendar = new Calendar(samples, dateOrder);
    return {
      ...WHOLES,
      step: 'day',
      dateOrder: calendar.dateOrder,
      read: (cursor) => calendar.read(cursor),
      write: (day, output) => calendar.write(Number(day), output),
      roundValues: roundDays,
    };
  },
};

export function roundDays(origin: Whole, from: number, to: number, most: number): Whole[] {
  const step = DAY_STEPS.find((days) => days >= (to - from) / Math.max(1, most - 1));
  if (step) return multiplesOf(() => step)(origin, from, to, most);
  return monthStarts(Number(origin) + from, Number(origin) + to, most);
}
