import type { DateOrder } from '../orders/conventions';
import { MONTHS } from '../orders/stamps/names';
import { fullYear } from '../orders/stamps/numeric-dates';
import { dayNumber, isDay, type Calendar } from '../orders/stamps/stamp';

type Day = readonly [year: number, month: number, day: number];

/** What a log's days, as `DayLocator` gives them, show together. */
export function learnCalendar(found: readonly string[], dateOrder: DateOrder | undefined): Calendar {
  const days = [...new Set(found)].map((text) => Array.from(text, (character) => character.charCodeAt(0)));
  const months = days
    .filter(({ length }) => length === 2)
    .map(([first, second]) => (dateOrder === 'mdy' && first > 0 ? first : second));
  const firstMonth = monthAfterLongestGap(new Set(months));
  const short = days.filter(({ length }) => length === 3);
  // A log covers a short time, so the reading under which its days lie closest is the right one.
  const yearFirst =
    spanOf(short.map(([a, b, c]) => [a, b, c])) <
    Math.min(spanOf(short.map(([a, b, c]) => [c, b, a])), spanOf(short.map(([a, b, c]) => [c, a, b])));
  return { ...(firstMonth > 1 && { firstMonth }), ...(yearFirst && { yearFirst }) };
}

export function describeCalendar({ firstMonth, yearFirst }: Calendar): string[] {
  return [
    ...(firstMonth ? [`no years given, read as ${MONTHS[firstMonth - 1]} into the next year`] : []),
    ...(yearFirst ? ['year before month and day'] : []),
  ];
}

/** 1 if no gap is longer than the one over the year's end, so that the months keep the calendar's order. */
function monthAfterLongestGap(present: ReadonlySet<number>): number {
  const months = [...present].filter((month) => month <= 12).sort((a, b) => a - b);
  const gaps = months.map((month, i) => month - (i > 0 ? months[i - 1] : months[months.length - 1] - 12));
  const longest = gaps.indexOf(Math.max(...gaps));
  return longest > 0 ? months[longest] : 1;
}

/** In days; infinite if there are none, or one is not in the calendar. */
function spanOf(days: readonly Day[]): number {
  if (days.length === 0 || !days.every(([year, month, day]) => isDay(fullYear(year), month, day)))
    return Infinity;
  const numbers = days.map(([year, month, day]) => dayNumber(fullYear(year), month, day));
  return Math.max(...numbers) - Math.min(...numbers);
}
