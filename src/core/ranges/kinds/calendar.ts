import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { DateOrder } from '../../orders/conventions';
import { noValue } from './integer-domain';

const DAY_MS = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)';

export const DATE_PATTERN = `(?:${[
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.]\d{4}`,
  String.raw`\d\d?[- ]${MONTH}[- ]\d{4}`,
  String.raw`${MONTH} \d\d?,? \d{4}`,
].join('|')})`;

const PART = /\d+|[a-z]+/gi;

/** Dates as days since 1970, printed like the first sample. */
export interface Calendar {
  readonly dateOrder?: DateOrder;
  parse(text: string): number;
  print(day: number): string;
}

type Order = 'ymd' | DateOrder;

export function calendarFor(samples: readonly string[], given?: DateOrder): Calendar {
  const settled = given ?? settleOrder(samples);
  const model = samples[0] ?? '1970-01-01';
  const orderOf = (text: string): Order => evidentOrder(text) ?? settled ?? ambiguous(text);
  const padded = !samples.some((text) => /(?<!\d)\d(?!\d)/.test(text)) && !isNamedAndBare(samples);
  const longNames = samples.some((text) => /[a-z]{5}|june|july/i.test(text));
  const isNamed = /[a-z]/i.test(model);
  const marks = model.split(PART);
  // Not asked before a date is printed, so that an ambiguous one is refused with its line.
  let modelOrder: Order | undefined;
  return {
    dateOrder: samples.every(evidentOrder) ? undefined : settled,
    parse: (text) => dayOf(text, orderOf(text)),
    print(day) {
      const date = new Date(day * DAY_MS);
      const numbers = { y: date.getUTCFullYear(), m: date.getUTCMonth() + 1, d: date.getUTCDate() };
      const order = (modelOrder ??= orderOf(model));
      let text = '';
      for (let i = 0; i < order.length; i++) {
        const field = order[i] as keyof typeof numbers;
        text +=
          field === 'm' && isNamed
            ? MONTHS[numbers.m - 1].slice(0, longNames ? undefined : 3)
            : String(numbers[field]).padStart(field === 'y' ? 4 : padded ? 2 : 1, '0');
        text += marks[i + 1];
      }
      return text;
    },
  };
}

/** "12 March 2026" gives no sign of padding, and people write "1 March". */
function isNamedAndBare(samples: readonly string[]): boolean {
  return /[a-z]/i.test(samples[0] ?? '') && !samples.some((text) => /(?<!\d)0\d/.test(text));
}

function evidentOrder(text: string): Order | undefined {
  if (/^\d{4}/.test(text)) return 'ymd';
  if (/^[a-z]/i.test(text)) return 'mdy';
  return /[a-z]/i.test(text) ? 'dmy' : undefined;
}

function settleOrder(samples: readonly string[]): DateOrder | undefined {
  const open = samples.filter((text) => !evidentOrder(text));
  for (const text of open) {
    const [first, second] = text.split(/\D/).map(Number);
    if (first > 12 !== second > 12) return first > 12 ? 'dmy' : 'mdy';
  }
  // Nobody who puts the month first writes dates with dots.
  return open[0]?.includes('.') ? 'dmy' : undefined;
}

function ambiguous(text: string): never {
  throw new RiffleError('ambiguous', `${quote(text)} can have the day or the month first.`, {
    remedy: { option: 'dateOrder', advice: 'Set %s to dmy or mdy.' },
  });
}

function dayOf(text: string, order: Order): number {
  const parts = text.match(PART) ?? [];
  const field = (name: string): number => numberOf(parts[order.indexOf(name)]);
  const [year, month, day] = [field('y'), field('m'), field('d')];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() === month - 1 && date.getUTCDate() === day) return date.getTime() / DAY_MS;
  throw noValue(
    text,
    evidentOrder(text) ? 'date' : `date with the ${order === 'dmy' ? 'day' : 'month'} first`,
  );
}

function numberOf(part: string): number {
  if (/\d/.test(part)) return Number(part);
  return MONTHS.findIndex((name) => name.toLowerCase().startsWith(part.toLowerCase())) + 1;
}

/** At most `most` first days of months or years, from the day `from` to the day `to`. */
export function monthStarts(from: number, to: number, most: number): number[] {
  const monthOf = (day: number): number => {
    const date = new Date(day * DAY_MS);
    return 12 * date.getUTCFullYear() + date.getUTCMonth();
  };
  const least = (monthOf(to) - monthOf(from) + 1) / most;
  const step = [1, 2, 3, 6, 12, 24, 60, 120, 600, 1200].find((months) => months >= least) ?? 12_000;
  const first = Math.ceil(monthOf(from) / step);
  return Array.from(
    { length: most },
    (_, i) => new Date(0).setUTCFullYear(0, (first + i) * step) / DAY_MS,
  ).filter((day) => day >= from && day <= to);
}
