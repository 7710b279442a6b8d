import { FIRST_NON_ASCII, LOWER_CASE, isAlphanumeric, isCapital } from '../ascii';
import { decodeUtf8 } from '../utf8';
import { mostly } from './mostly';
import type { EncodedOrder, Sign } from './order';

// The built-in lists. Each entry holds the spellings of one value.
const WEEKDAYS =
  'monday mon, tuesday tue tues, wednesday wed, thursday thu thur thurs, friday fri, saturday sat, sunday sun';
const MONTHS =
  'january jan, february feb, march mar, april apr, may, june jun, july jul, august aug, ' +
  'september sep sept, october oct, november nov, december dec';
const LEVELS =
  'finest silly, trace trc finer, verbose vrb fine, debug dbg, info information informational inf, notice, ' +
  'warn warning wrn, error err severe, critical crit, alert, fatal ftl, emergency emerg panic';

/** Also people's names or everyday words, so that a list of only these shows nothing. */
const LOOK_ALIKE =
  /^(?:sun|sat|wed|jan|april|may|june?|august|silly|trace|fine(?:r|st)?|information|notice|severe|critical|alert|fatal|emergency|panic)\b/i;
/** A word alone; or before a colon, a dash or a number; or in brackets or capitals before any text. */
const HEADING = /^\[?(\p{L}+)(?:\.?$|\]|\.?\s*[-–:,|\t\d]|(?<=^\p{Lu}{3,})\s)/u;
const FIRST_WORD = /^[^\p{L}\p{N}]*([\p{L}\p{M}\p{N}]+)/u;
/** A longer value is cut, since only its first word counts. */
const MAX_LEAD = 64;

export const list: EncodedOrder = {
  label: 'List',
  summary: 'Weekdays, months, log levels, or a list of your own: Mon, Tue; debug, info, error',
  phrase: 'list order',
  collated: false,
  encoder({ list: wanted, locale }) {
    const placeOf = wanted ? placeAmong(wanted) : placeOfFirstWord(locale);
    return (bytes, start, end, key) => {
      const place = placeOf(bytes, start, end);
      if (place !== undefined) key.pushCount(place);
      return place !== undefined;
    };
  },
  signs: [WEEKDAYS, MONTHS, LEVELS].map(signOf),
};

type Finder = (bytes: Uint8Array, start: number, end: number) => number | undefined;

function placeAmong(wanted: readonly string[]): Finder {
  const places = placesOf(wanted.map((value) => [value.trim()]));
  return (bytes, start, end) => places.get(foldedText(bytes, start, end));
}

/** The locale's names count beside the English ones, and win where both have a word. */
function placeOfFirstWord(locale: string): Finder {
  const english = [WEEKDAYS, MONTHS, LEVELS].flatMap(entriesOf);
  const local = locale === 'en' ? [] : calendarNames(locale);
  const places = new Map([...placesOf(english), ...placesOf(local)]);
  return (bytes, start, end) => {
    let last = start;
    while (last < end && isAlphanumeric(bytes[last])) last++;
    const isAsciiWord = last > start && (last === end || bytes[last] < FIRST_NON_ASCII) && local.length === 0;
    if (isAsciiWord) return places.get(foldedText(bytes, start, last));
    const text = foldedText(bytes, start, Math.min(end, start + MAX_LEAD));
    return places.get(text) ?? places.get(FIRST_WORD.exec(text)?.[1] ?? '');
  };
}

/** Monday to Sunday, then January to December, each in full and short. */
function calendarNames(locale: string): string[][] {
  const namesOf = (part: 'weekday' | 'month', dates: number[]): string[][] => {
    const formats = ['long', 'short'].map(
      (length) => new Intl.DateTimeFormat(locale, { [part]: length, timeZone: 'UTC', calendar: 'gregory' }),
    );
    return dates.map((date) => formats.map((format) => format.format(date).replace(/\.$/, '')));
  };
  // The year 2024 began on a Monday.
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month));
  return [...namesOf('weekday', days), ...namesOf('month', months)];
}

function entriesOf(words: string): string[][] {
  return words.split(', ').map((entry) => entry.split(' '));
}

/** A value that is listed twice keeps its first place. */
function placesOf(entries: readonly (readonly string[])[]): Map<string, number> {
  return new Map(
    entries.flatMap((words, place) => words.map((word) => [fold(word), place] as const)).reverse(),
  );
}

function fold(text: string): string {
  return text.toUpperCase().toLowerCase().normalize();
}

/** As `fold`, but short ASCII needs no decoder. */
function foldedText(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= FIRST_NON_ASCII || text.length > MAX_LEAD) return fold(decodeUtf8(bytes, start, end));
    text += String.fromCharCode(isCapital(byte) ? byte | LOWER_CASE : byte);
  }
  return text;
}

function signOf(words: string): Sign {
  const fits = (value: string): boolean => {
    const word = HEADING.exec(value)?.[1].toLowerCase();
    return word !== undefined && ` ${words}, `.replaceAll(',', '').includes(` ${word} `);
  };
  return {
    fits,
    proves: (value) => !LOOK_ALIKE.test(value),
    // One other word among three, as in `error`, `success`, `warning`, shows a list of words.
    holds: (values) =>
      mostly(values, fits, 0) && new Set(values.map((value) => HEADING.exec(value)?.[1])).size > 1,
  };
}
