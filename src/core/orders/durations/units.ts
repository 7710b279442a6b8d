import { Trie } from '../trie';

export const MINUTE = 60;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** As kubectl and Prometheus count it. */
const YEAR = 365 * DAY;
/** Twelve make a year. */
export const MONTH = YEAR / 12;

/** Each unit's seconds, and its spellings. Those of two letters or more also take a plural `s`. */
const UNITS: readonly (readonly [number, string])[] = [
  [1e-12, 'ps picosecond'],
  [1e-9, 'ns nsec nanosecond'],
  [1e-6, 'us µs μs usec µsec μsec microsecond'],
  [1e-3, 'ms msec milli millisecond'],
  [1, 's sec second'],
  [MINUTE, 'm min minute'],
  [HOUR, 'h hr hour'],
  [DAY, 'd day'],
  [7 * DAY, 'w wk week'],
  [MONTH, 'mo mth mon month'],
  [YEAR, 'y yr year'],
];

let units: Trie | undefined;

/** The seconds in the unit that a word names. */
export function unitNames(): Trie {
  const withPlural = (word: string): string[] => (/.[^s]$/.test(word) ? [word, `${word}s`] : [word]);
  return (units ??= new Trie(
    UNITS.flatMap(([seconds, words]) =>
      words
        .split(' ')
        .flatMap(withPlural)
        .map((word) => [word, seconds] as const),
    ),
  ));
}
