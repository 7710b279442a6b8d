import { FIRST_NON_ASCII, LOWER_CASE, isAlphanumeric, isCapital } from '../ascii';
import { decodeUtf8 } from '../utf8';
import { BUILT_IN_SIGNS, calendarNames, englishNames } from './lists/built-in';
import type { EncodedOrder } from './order';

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
  signs: BUILT_IN_SIGNS,
};

type Finder = (bytes: Uint8Array, start: number, end: number) => number | undefined;

function placeAmong(wanted: readonly string[]): Finder {
  const places = placesOf(wanted.map((value) => [value.trim()]));
  return (bytes, start, end) => places.get(foldedText(bytes, start, end));
}

/** The locale's names count beside the English ones, and win where both have a word. */
function placeOfFirstWord(locale: string): Finder {
  const local = locale === 'en' ? [] : calendarNames(locale);
  const places = new Map([...placesOf(englishNames()), ...placesOf(local)]);
  return (bytes, start, end) => {
    let last = start;
    while (last < end && isAlphanumeric(bytes[last])) last++;
    const isAsciiWord = last > start && (last === end || bytes[last] < FIRST_NON_ASCII) && local.length === 0;
    if (isAsciiWord) return places.get(foldedText(bytes, start, last));
    const text = foldedText(bytes, start, Math.min(end, start + MAX_LEAD));
    return places.get(text) ?? places.get(FIRST_WORD.exec(text)?.[1] ?? '');
  };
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
