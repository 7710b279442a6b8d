import { noValue } from './integer-domain';

// Times are counted in nanoseconds, the finest that logs write.
export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const FRACTION_DIGITS = 9;

const MERIDIEM = String.raw`[ \u00a0\u202f]?[ap](?:m\b|\.m\.)`;
/** A comma starts a fraction only as subtitles write it, since it also separates columns. */
const SECONDS = String.raw`:\d\d(?:\.\d{1,9}|,\d{3}(?![\d:]))?`;

export const CLOCK_PATTERN = String.raw`\d\d?(?::\d\d(?:${SECONDS})?(?:${MERIDIEM})?|${MERIDIEM})`;

/** Times since midnight, printed like the samples. Hours may pass 24, as in timetables and recordings. */
export interface Clock {
  /** The finest unit that the samples show. */
  readonly unit: number;
  readonly unitName: string;
  parse(text: string): number;
  print(time: number): string;
}

export function clockFor(samples: readonly string[]): Clock {
  const model = samples[0] ?? '00:00';
  const [, blank = '', meridiem = ''] = /(\s?)([ap]\.?m\.?)$/i.exec(model) ?? [];
  const fractions = samples.map((text) => /[.,]\d+/.exec(text)?.[0] ?? '');
  const digits = Math.max(0, ...fractions.map((fraction) => fraction.length - 1));
  const mark = fractions.find(Boolean)?.[0] ?? '.';
  const hasSeconds = samples.some((text) => /:\d\d:/.test(text));
  const wholeHours = samples.some((text) => !text.includes(':'));
  const padded = meridiem
    ? samples.some((text) => text[0] === '0')
    : !samples.some((text) => text[1] === ':');
  const unit = hasSeconds ? SECOND / 10 ** digits : MINUTE;
  return {
    unit,
    unitName: unit === MINUTE ? 'minute' : unit === SECOND ? 'second' : `${unit / SECOND} s`,
    parse,
    print(time) {
      const hours = Math.floor(time / HOUR);
      const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
      const nanoseconds = String(time % SECOND).padStart(FRACTION_DIGITS, '0');
      const fraction = nanoseconds.replace(/0+$/, '').padEnd(digits, '0');
      let text = String(meridiem ? hours % 12 || 12 : hours).padStart(padded ? 2 : 1, '0');
      if (!wholeHours || !meridiem || time % HOUR !== 0) text += `:${two(time / MINUTE)}`;
      if (hasSeconds || time % MINUTE !== 0) text += `:${two(time / SECOND)}`;
      if (fraction) text += mark + fraction;
      if (!meridiem) return text;
      const letter = hours % 24 < 12 ? 'a' : 'p';
      return text + blank + (/^[AP]/.test(meridiem) ? letter.toUpperCase() : letter) + meridiem.slice(1);
    },
  };
}

function parse(text: string): number {
  const [hourDigits, minutes = '0', seconds = '0', fraction = ''] = text.match(/\d+/g) ?? [];
  const half = /[ap]/i.exec(text)?.[0].toLowerCase();
  const hours = Number(hourDigits);
  if (Number(minutes) > 59 || Number(seconds) > 59 || (half && hours > 12)) throw noValue(text, 'time');
  return (
    (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * HOUR +
    Number(minutes) * MINUTE +
    Number(seconds) * SECOND +
    Number(fraction.padEnd(FRACTION_DIGITS, '0'))
  );
}
