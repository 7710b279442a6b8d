import { FIRST_NON_ASCII, LOWER_CASE, SPACE, isLetter } from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import { Trie } from '../trie';
import { CURRENCY } from './sign';

const DOLLAR = 0x24;
/** In bytes: room for a currency, a blank and a sign. */
const MAX_CURRENCY = 8;
/** Each with its power of ten. The first is a word, which is never a unit. */
const SPELLINGS = {
  3: 'thousand k',
  6: 'million m mm mn mio mln',
  9: 'billion b bn mrd',
  12: 'trillion t tn',
};
const SHORTEST_WORD = 'million'.length;
const CURRENCY_BEFORE = new RegExp(`${CURRENCY}[-+−(]?$`, 'u');
const CURRENCY_AFTER = new RegExp(`^ ?${CURRENCY}`, 'u');

/** As a pattern's source, for the flag `i`. */
export const MULTIPLIER = ` ?(?:${Object.values(SPELLINGS).join(' ').replaceAll(' ', '|')})\\b`;

let powers: Trie | undefined;

/**
 * The power of ten that follows the number in `bytes[first, last)`, as in `$750K` or `2 million`; else 0. A
 * short form may be a unit (`5m`, `300K`), so it counts only beside a currency, or `always`.
 */
export function multiplierOf(
  bytes: Uint8Array,
  start: number,
  first: number,
  last: number,
  end: number,
  always: boolean,
): number {
  const word = bytes[last] === SPACE ? last + 1 : last;
  if (word >= end || !mayStartMultiplier(bytes[word])) return 0;
  let stop = word;
  while (stop < end && isLetter(bytes[stop])) stop++;
  const power = (powers ??= powerTrie()).get(bytes, word, stop);
  if (!power) return 0;
  const isAmount = (): boolean =>
    CURRENCY_BEFORE.test(decodeUtf8(bytes, Math.max(start, first - MAX_CURRENCY), first)) ||
    CURRENCY_AFTER.test(decodeUtf8(bytes, stop, Math.min(end, stop + MAX_CURRENCY)));
  // In `$5 T-shirt` and `$5 Käse` the letter begins a word.
  if (word > last && stop < end && startsMore(bytes, stop, end)) return 0;
  const isPlain = always || stop - word >= SHORTEST_WORD || (first > start && bytes[first - 1] === DOLLAR);
  return isPlain || ((first > start || stop < end) && isAmount()) ? power : 0;
}

export function mayStartMultiplier(byte: number): boolean {
  const letter = byte | LOWER_CASE;
  return letter === 0x6b || letter === 0x6d || letter === 0x62 || letter === 0x74; // k, m, b, t
}

function startsMore(bytes: Uint8Array, at: number, end: number): boolean {
  if (bytes[at] === SPACE) return false;
  const text = decodeUtf8(bytes, at, Math.min(end, at + (bytes[at] < FIRST_NON_ASCII ? 2 : 4)));
  return /^[-&']?[\p{L}\d]/u.test(text);
}

function powerTrie(): Trie {
  return new Trie(
    Object.entries(SPELLINGS).flatMap(([power, words]) =>
      words.split(' ').map((word) => [word, Number(power)] as const),
    ),
  );
}
