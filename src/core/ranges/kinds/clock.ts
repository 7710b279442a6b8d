import {
  COLON,
  COMMA,
  DOT,
  isAlphanumeric,
  isDigit,
  LETTER_A,
  LETTER_P,
  LOWER_CASE,
  SPACE,
  ZERO,
} from '../../ascii';
import { shifted } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import type { Output } from '../output';
import { refuse } from './domain';

// Times are counted in nanoseconds, the finest that logs write.
export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const FRACTION_DIGITS = 9;

const NO_BREAK_SPACES = [Uint8Array.of(0xc2, 0xa0), Uint8Array.of(0xe2, 0x80, 0xaf)];
const MERIDIEM = String.raw`[ \u00a0\u202f]?[ap](?:m\b|\.m\.)`;
/** A comma starts a fraction only as subtitles write it, since it also separates columns. */
const SECONDS = String.raw`:\d\d(?:\.\d{1,9}|,\d{3}(?![\d:]))?`;

export const CLOCK_PATTERN = String.raw`\d\d?(?::\d\d(?:${SECONDS})?(?:${MERIDIEM})?|${MERIDIEM})`;

/** Writes times since midnight like the samples. Hours may pass 24, as in timetables and recordings. */
export interface Clock {
  /** The finest unit that the samples show. */
  readonly unit: number;
  readonly unitName: string;
  write(time: number, output: Output): void;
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
  const halves = [...(/^[AP]/.test(meridiem) ? 'AP' : 'ap')].map(
    (letter) => blank + letter + meridiem.slice(1),
  );
  return {
    unit,
    unitName: unit === MINUTE ? 'minute' : unit === SECOND ? 'second' : `${unit / SECOND} s`,
    write(time, output) {
      const seconds = Math.floor(time / SECOND);
      const nanoseconds = time - seconds * SECOND;
      const hours = (seconds / 3600) | 0;
      const showsSeconds = hasSeconds || seconds % 60 !== 0 || nanoseconds !== 0;
      output.digits(meridiem ? hours % 12 || 12 : hours, padded ? 2 : 1);
      if (!wholeHours || !meridiem || showsSeconds || seconds % 3600 !== 0)
        writeSixtieths(seconds / 60, output);
      if (showsSeconds) writeSixtieths(seconds, output);
      if (digits > 0 || nanoseconds !== 0) {
        output.text(mark);
        const shortest = output.length + digits;
        output.digits(nanoseconds, FRACTION_DIGITS);
        while (output.length > shortest && output.bytes[output.length - 1] === ZERO) output.length--;
      }
      if (meridiem) output.text(halves[hours % 24 < 12 ? 0 : 1]);
    },
  };
}

function writeSixtieths(count: number, output: Output): void {
  output.push(COLON);
  output.twoDigits((count | 0) % 60);
}

export function readClock(cursor: Cursor): number | undefined {
  const from = cursor.at;
  const hours = cursor.digits(1, 2);
  if (hours === NONE) return undefined;
  const minutes = readSixtieths(cursor);
  const seconds = minutes === NONE ? NONE : readSixtieths(cursor);
  const nanoseconds = seconds === NONE ? 0 : readFraction(cursor);
  const half = readMeridiem(cursor);
  if (minutes === NONE && half === NONE) return undefined;
  if (minutes > 59 || seconds > 59 || (half !== NONE && hours > 12)) refuse(cursor, from, 'time');
  const hour = half === NONE ? hours : (hours % 12) + half;
  return hour * HOUR + Math.max(minutes, 0) * MINUTE + Math.max(seconds, 0) * SECOND + nanoseconds;
}

function readSixtieths(cursor: Cursor): number {
  return isDigit(cursor.peek(1)) && isDigit(cursor.peek(2)) && cursor.take(COLON)
    ? cursor.digits(2, 2)
    : NONE;
}

function readFraction(cursor: Cursor): number {
  const mark = cursor.peek();
  if (mark !== DOT && mark !== COMMA) return 0;
  const from = ++cursor.at;
  const value = cursor.digits(1, FRACTION_DIGITS);
  const length = cursor.at - from;
  if (mark === DOT ? length > 0 : length === 3 && cursor.peek() !== COLON) {
    return Number(shifted(value, FRACTION_DIGITS - length));
  }
  cursor.at = from - 1;
  return 0;
}

/** 0 for am, 12 for pm, or NONE. */
function readMeridiem(cursor: Cursor): number {
  const from = cursor.at;
  if (!cursor.take(SPACE) && cursor.peek() > 0x7f) NO_BREAK_SPACES.some((space) => cursor.takeAll(space));
  const letter = cursor.peek() | LOWER_CASE;
  if (letter === LETTER_A || letter === LETTER_P) {
    cursor.at++;
    if (cursor.takeWord('.m.') || (cursor.takeWord('m') && !isAlphanumeric(cursor.peek())))
      return letter === LETTER_A ? 0 : 12;
  }
  cursor.at = from;
  return NONE;
}
