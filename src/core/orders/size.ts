import { SPACE, isLetter } from '../ascii';
import type { KeyWriter } from '../key-writer';
import { withAsciiDigits } from './numerals/digits';
import type { Numeral } from './numerals/numeral';
import { NumeralReader } from './numerals/numeral-reader';
import { NumeralSniffer } from './numerals/numeral-sniffer';
import type { EncodedOrder } from './order';
import { Trie } from './trie';

const PREFIXES = 'kmgtpezy';
const DECIMAL_NAMES = ['kilo', 'mega', 'giga', 'tera', 'peta', 'exa', 'zetta', 'yotta'];
const DECIMAL_ENDINGS = ['b', 'o', 'byte', 'bytes', 'bps', 'bit', 'bits'];
/** `KiB` and `Ki` count in 1024s, and so does the bare `K` that `du -h` and `ls -h` print. */
const BINARY_ENDINGS = ['', 'i', ...DECIMAL_ENDINGS.map((ending) => `i${ending}`)];
const NO_BREAK_SPACE = [0xc2, 0xa0];

const AMOUNT = /^\d[\d.,]*(?:\s*(?:[kmgtpe]i?[bo]?|b|bytes?)(?:ps|(?:it)?\/s)?)?(?:\s|$)/i;
/** A small `m` or `g` is more often metres, minutes or grams. */
const SURE_SIZE =
  /^\d[\d.,]*(?:[kKMGT]i?|\s*(?:[kKmMgGtTpP]i?[bB](?:ps|(?:it)?\/s)?|[kKMGT]o)|\s[KMGT]$)(?:\s|$)/;

let units: Trie | undefined;

export const size: EncodedOrder = {
  label: 'Sizes',
  summary: 'Amounts of data, by value: 900K, 1.5 MiB, 2GB',
  collated: false,
  encoder(settings) {
    const reader = new NumeralReader(settings);
    const trie = (units ??= unitTrie());
    return withAsciiDigits((bytes, start, end, key: KeyWriter) => {
      if (!reader.read(bytes, start, end)) return false;
      scale(reader.numeral, unitAt(trie, bytes, reader.end, end));
      reader.numeral.writeKey(key);
      return true;
    }, settings);
  },
  sniffer: (given) => new NumeralSniffer(given),
  signs: [{ fits: (value) => AMOUNT.test(value), proves: (value) => SURE_SIZE.test(value) }],
};

/** Each unit's power of 1000; or, negated, of 1024. */
function unitTrie(): Trie {
  const spellings = (stem: string, endings: readonly string[], power: number): [string, number][] =>
    endings.map((ending) => [stem + ending, power]);
  return new Trie(
    DECIMAL_NAMES.flatMap((name, i) => [
      ...spellings(PREFIXES[i], DECIMAL_ENDINGS, i + 1),
      ...spellings(name, ['byte', 'bytes'], i + 1),
      ...spellings(PREFIXES[i], BINARY_ENDINGS, -i - 1),
      ...spellings(`${name.slice(0, 2)}bi`, ['byte', 'bytes'], -i - 1),
    ]),
  );
}

/** The power of the word after a number; 0 if it is no unit. */
function unitAt(trie: Trie, bytes: Uint8Array, at: number, end: number): number {
  const numberEnd = at;
  while (at < end && bytes[at] === SPACE) at++;
  if (bytes[at] === NO_BREAK_SPACE[0] && bytes[at + 1] === NO_BREAK_SPACE[1]) at += 2;
  let stop = at;
  while (stop < end && isLetter(bytes[stop])) stop++;
  // A lone letter after several blanks, as in `512   e.txt`, begins the next column.
  return stop - at === 1 && at - numberEnd > 1 && bytes[at - 1] === SPACE
    ? 0
    : (trie.get(bytes, at, stop) ?? 0);
}

function scale(numeral: Numeral, power: number): void {
  if (power > 0) numeral.magnitude += 3 * power;
  for (; power < 0; power++) numeral.multiply(1024);
}
