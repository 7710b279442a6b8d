// The lists that need no option: weekdays, months and log levels.
import { mostly } from '../mostly';
import type { Sign } from '../order';

// Each entry holds the spellings of one value.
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
/** A name alone, or before a colon, a dash or a number, but not as the first word of a sentence. */
const CALENDAR_NAME = /^(\p{L}+)\.?(?:$|\s*[-–:,|\t\d])/u;
/** A level alone, in brackets or in capitals. `debug: true` is a setting. */
const LEVEL_NAME = /^\[?(\p{L}+)(?:$|[\]\t]|(?<=^\p{Lu}+)[\s:])/u;

export const BUILT_IN_SIGNS = [
  signOf(WEEKDAYS, CALENDAR_NAME),
  signOf(MONTHS, CALENDAR_NAME),
  signOf(LEVELS, LEVEL_NAME),
];

/** The three lists end to end. They share no word, so none has to be chosen. */
export function englishNames(): string[][] {
  return [WEEKDAYS, MONTHS, LEVELS].flatMap((list) => list.split(', ').map((entry) => entry.split(' ')));
}

/** Monday to Sunday, then January to December, each in full and short. */
export function calendarNames(locale: string): string[][] {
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

function signOf(list: string, pattern: RegExp): Sign {
  let words: Set<string | undefined> | undefined;
  const nameIn = (value: string): string | undefined => pattern.exec(value)?.[1].toLowerCase();
  const fits = (value: string): boolean => (words ??= new Set(list.split(/,? /))).has(nameIn(value));
  return {
    fits,
    proves: (value) => !LOOK_ALIKE.test(value),
    // One other word among three, as in `error`, `success`, `warning`, shows a list of words.
    holds: (values) => mostly(values, fits, 0) && new Set(values.map(nameIn)).size > 1,
  };
}
