// Collation weights, read off `Intl.Collator` by sorting single characters. They hold for a character
// that weighs as one letter whatever stands beside it; any other is left to the collator.

/** A character's weights: `primary << 16 | accent << 8 | variant`. A primary is one byte, or two past ASCII. */
export type Weights = number;

export const UNKNOWN: Weights = 0;
export const IGNORED: Weights = 1;
/** Lower bytes are kept for the end of a key. */
const FIRST_PRIMARY = 4;
/** Pinned, so that ASCII weighs the same whether or not the other characters have been read. */
const ASCII_CAPITAL = 0x80;

/** Languages in which no two letters sort as one, as Czech "ch" and Danish "aa" do. */
export const LANGUAGES = 'en de fr it nl pt es sv fi pl ro tr ru uk bg el id ms'.split(' ');

/** ASCII in the order of Unicode's root collation, less the capitals and the controls that it ignores. */
const ENGLISH_ORDER = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';

/** Latin, Greek, Cyrillic, and common punctuation and signs. */
const BLOCKS = [
  [0xa0, 0x24f],
  [0x386, 0x3ce],
  [0x400, 0x45f],
  [0x490, 0x491],
  [0x1e00, 0x1eff],
  [0x2010, 0x2027],
  [0x20ac, 0x20ac],
  [0x2190, 0x2193],
];
/** A middle dot joins an "l" before it, and other numerals would lie among the digits. */
const EXCEPTIONS = /[\u00b7\u0387\p{N}\p{Cn}]/u;

const tables = new Map<string, WeightTable>();

/** Undefined for a locale whose order cannot be read off single characters. */
export function weightTableFor(locale: string): WeightTable | undefined {
  const language = /^([a-z]{2})(?:-[A-Z]{2})?$/.exec(locale)?.[1];
  // Canadian French weighs accents from the end of the word.
  if (!language || !LANGUAGES.includes(language) || locale === 'fr-CA') return undefined;
  if (!tables.has(locale)) tables.set(locale, new WeightTable(locale));
  return tables.get(locale);
}

export class WeightTable {
  readonly ascii: Uint32Array;
  private extended: Uint32Array | undefined;

  constructor(private readonly locale: string) {
    this.ascii = locale === 'en' ? englishWeights() : readWeights(locale, characters([[0, 0x7f]]));
  }

  /** The wider table takes some milliseconds to read, so it waits for the first character that needs it. */
  of(codePoint: number): Weights {
    this.extended ??= readWeights(this.locale, [
      ...characters([[0, 0x7f]]),
      ...characters(BLOCKS).filter((character) => !EXCEPTIONS.test(character)),
    ]);
    return codePoint < this.extended.length ? this.extended[codePoint] : UNKNOWN;
  }
}

/** What `readWeights` gives for ASCII in the default locale, without the wait for a collator. */
function englishWeights(): Uint32Array {
  const weights = new Uint32Array(0x80).fill(IGNORED);
  [...ENGLISH_ORDER].forEach((character, rank) => {
    const primary = (FIRST_PRIMARY + 2 * (rank + 1)) << 16;
    weights[character.toUpperCase().charCodeAt(0)] = primary | ASCII_CAPITAL;
    weights[character.charCodeAt(0)] = primary;
  });
  return weights;
}

function characters(blocks: number[][]): string[] {
  return blocks.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i)),
  );
}

function readWeights(locale: string, repertoire: string[]): Uint32Array {
  const [byLetter, byAccent, byVariant] = (['base', 'accent', 'variant'] as const).map(
    (sensitivity) => new Intl.Collator(locale, { sensitivity }).compare,
  );
  const weights = new Uint32Array(repertoire[repertoire.length - 1].charCodeAt(0) + 1);
  // An ASCII letter gets an even byte. Any other gets the odd byte after the ASCII letter before it, and a rank.
  let asciiPrimary = FIRST_PRIMARY;
  let rank = 0;
  let previous = '';
  for (const letter of groups(repertoire.toSorted(byVariant), byLetter)) {
    if (byLetter(letter[0], '') === 0) {
      for (const character of letter)
        if (byVariant(character, '') === 0) weights[character.charCodeAt(0)] = IGNORED;
      continue;
    }
    // U+FFFF outweighs everything, so this finds a character that is the last letter and more, like "ß" after "s".
    if (previous && byLetter(letter[0], `${previous}\uffff`) < 0) continue;
    previous = letter[0];
    const hasAscii = letter.some((character) => character < '\x80');
    rank = hasAscii ? 0 : rank + 1;
    if (hasAscii) asciiPrimary += 2;
    if (rank > 0xff) continue;
    const primary = hasAscii ? asciiPrimary : ((asciiPrimary + 1) << 8) | rank;
    groups(letter, byAccent).forEach((accented, accent) => {
      let variant = -1;
      for (const same of groups(accented, byVariant)) {
        variant = same.some((character) => /[A-Z]/.test(character)) ? ASCII_CAPITAL : variant + 1;
        for (const character of same)
          weights[character.charCodeAt(0)] = (primary << 16) | (accent << 8) | variant;
      }
    });
  }
  return weights;
}

/** Cuts a sorted list wherever neighbours differ. */
function groups(sorted: string[], compare: (a: string, b: string) => number): string[][] {
  const result: string[][] = [];
  sorted.forEach((character, i) => {
    if (i === 0 || compare(sorted[i - 1], character) !== 0) result.push([]);
    result[result.length - 1].push(character);
  });
  return result;
}
