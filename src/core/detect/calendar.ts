import { DayForm } from '../keys/entry-time';
import type { DateOrder } from '../orders/conventions';
import { MONTHS } from '../orders/stamps/names';
import { fullYear } from '../orders/stamps/numeric-dates';
import { dayNumber, isDay, type Calendar } from '../orders/stamps/stamp';

type Day = readonly [year: number, month: number, day: number];

/** A day as `DayLocator` gives it. */
interface WrittenDay {
  readonly form: DayForm;
  readonly first: number;
  readonly second: number;
  readonly third: number;
}

/** Whether these first days of a log leave a question open that the rest may answer. */
export function needsAllDays(found: readonly string[]): boolean {
  const days = daysOf(found);
  return days.some(({ form }) => form === DayForm.NoYear || form === DayForm.ShortYear) || isOrderMoot(found);
}

/** Every day could have its month first or second, and they come in one order either way, as in a log of one day. */
export function isOrderMoot(found: readonly string[]): boolean {
  const days = daysOf(found).sort((a, b) => a.third - b.third || a.first - b.first || a.second - b.second);
  const isOpen = ({ first, second }: WrittenDay): boolean => first > 0 && first <= 12 && second <= 12;
  const follows = (day: WrittenDay, i: number): boolean =>
    i === 0 || day.third > days[i - 1].third || day.second >= days[i - 1].second;
  // Without years, the reading also decides where the year turns.
  if (days.length > 1 && days.some(({ form }) => form === DayForm.NoYear)) return false;
  return days.length > 0 && days.every(isOpen) && days.every(follows);
}

/** What a log's days show together. */
export function learnCalendar(found: readonly string[], dateOrder: DateOrder | undefined): Calendar {
  const days = daysOf(found);
  const months = days
    .filter(({ form }) => form === DayForm.NoYear)
    .map(({ first, second }) => (dateOrder === 'mdy' && first > 0 ? first : second));
  const firstMonth = monthAfterLongestGap(new Set(months));
  const short = days
    .filter(({ form }) => form === DayForm.ShortYear)
    .map(({ first, second, third }) => [first, second, third]);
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

function daysOf(found: readonly string[]): WrittenDay[] {
  return [...new Set(found)].map((text) => {
    const [form, first, second, third] = Array.from(text, (character) => character.charCodeAt(0));
    return { form, first, second, third };
  });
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
