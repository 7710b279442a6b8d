// Unicode in tiers, from common to rare. Sorting all of it would take a third of a second, so a tier is read
// only when a text needs it or a later one. A character whose letters are in one tier, as those of "㈠" are among
// the ideographs, must not be in an earlier one.

interface Tier {
  /** Ranges of code points in hexadecimal, less those of earlier tiers. */
  readonly characters: string;
  /** Sets of characters that are searched for contractions. */
  readonly alphabets?: readonly string[];
  /** Those that are searched only for a language that is written in them, by the script's code. */
  readonly native?: Readonly<Record<string, Search>>;
  /** Contractions that no search by pairs would find. */
  readonly hints?: readonly string[];
}

export interface Search {
  readonly letters: string;
  /** Sequences that are no contractions themselves, but may be with one more letter. */
  readonly stems?: readonly string[];
}

const MARKS = '300-333 338 342-345';
const LATIN = '27 41-5a 61-7a';
const MORE_LATIN = `${LATIN} b7 c6 d0 d8 de-df e6 f0 f8 fe 110-111 126-127 131 141-142 14a-14b 186 18e-190 1dd 254 259 25b`;
/** The scripts of India and Sri Lanka have a block of 128 each, all laid out alike. */
const INDIC = 'Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh'.split(' ');

/** Some languages take the conjuncts "ksha" and "jnya" for letters, or a consonant with a virama and a joiner. */
function indicSearch(first: number): Search {
  const [ka, ja, virama] = [0x15, 0x1c, 0x4d].map((place) => String.fromCharCode(first + place));
  const letters = `${first.toString(16)}-${(first + 0x7f).toString(16)} 200c-200d`;
  return { letters, stems: [ka + virama, ja + virama, `${virama}\u200d`] };
}

/** A syllable sorts by its root letter, which can stand after a silent prefix. */
const TIBETAN: Search = {
  letters: 'f0b-fbc',
  get stems() {
    return [...'གདབམའ'].flatMap((prefix) => charactersOf('f40-f6a').map((root) => prefix + root));
  },
};

export const TIERS: readonly Tier[] = [
  { characters: '0-7f', alphabets: [LATIN], hints: ["c'h", "C'h", "C'H", "c'H"] },
  // The languages of Europe, Vietnamese and Korean.
  {
    characters:
      '80-2af 2bb-2bc 300-36f 384-3ce 400-45f 490-491 1100-1112 1161-1175 11a8-11c2 1e00-1eff 2000-209f 20ac',
    alphabets: [`${MORE_LATIN} 2bb-2bc 2018-2019 387 ${MARKS}`, `391-3c9 ${MARKS}`, `404-458 ${MARKS}`],
    // Breton's "c'h" with its other apostrophes, and the dot that a Lithuanian "i" keeps under an accent.
    hints: 'cʼh Cʼh CʼH cʼH c’h C’h C’H c’H \u0307\u0300 \u0307\u0301 \u0307\u0303'.split(' '),
  },
  // The other forms of their letters, symbols and emoji.
  {
    characters:
      '80-52f 1ab0-1aff 1c80-1c8f 1d00-2134 2139-2bff 2c60-2c7f 2de0-2e7f a640-a69f a700-a7ff ab30-ab6f fb00-fb06 ' +
      'fe00-fe0f fe20-fe2f ff01-ff5e fffd 1d400-1d7ff 1f000-1f129 1f12b-1f1ff 1f300-1fbff',
    alphabets: [`410-44f 4d8-4d9 4e8-4e9 474-475 ${MARKS}`, '1f1e6-1f1ff'],
  },
  // Armenian, Hebrew, Arabic, the scripts of India, and Georgian.
  {
    characters: '530-6ff 900-dff 10d0-10ff',
    native: {
      Armn: { letters: '531-587' },
      Hebr: { letters: '5b0-5f4' },
      Arab: { letters: '621-6d5' },
      ...Object.fromEntries(INDIC.map((script, i) => [script, indicSearch(0x900 + 0x80 * i)])),
    },
  },
  // Chinese and Japanese.
  {
    characters: '1100-11ff 3000-318f 31f0-31ff 4e00-9fff fe10-fe6f ff5f-ffef',
    native: {
      Jpan: { letters: '3031-3035 3041-30ff 31f0-31ff ff66-ff9f' },
      Kore: { letters: '1100-1112 1161-1175 11a8-11c2' },
    },
    hints: ['重庆', '沈阳', '藏文'],
  },
  // The other living scripts.
  {
    characters: '700-2dff 3190-33ff a000-abff d7b0-d7ff fb00-ffff',
    alphabets: ['e01-e4e', 'e81-edf', 'f0b-fbc', '1980-19c9', 'aa80-aadf'],
    native: { Tibt: TIBETAN, Mymr: { letters: '1000-109f' }, Khmr: { letters: '1780-17dd' } },
  },
  { characters: '10000-1f2ff e0000-e01ef', native: { Adlm: { letters: '1e900-1e94b' } } },
  { characters: '2e80-4dff f900-faff 1fc00-3ffff' },
];

/** From this tier on, all the usual forms of the Latin, Greek and Cyrillic letters are known. */
export const FORMS_TIER = 2;

/** Stands for the code points that have no character, which sort together, by their numbers. */
export const UNASSIGNED = '\ue000';

/**
 * Early letters of much-used scripts, in root order. They are ranked with ASCII, which gives each script a first
 * byte of its own and so keeps its weights short. Chinese and Japanese begin their ideographs at other places.
 */
export const ANCHORS = `\u03b1\u0430\u10d0\u0561\u05d0\u0627\u0905\u0985\u0b85\u0e01\u1100あ一亜阿${UNASSIGNED}`;

let ranges: number[][][] | undefined;

/** The first tier that has the code point; -1 if none does. */
export function tierOf(codePoint: number): number {
  if (codePoint < 0x80) return 0;
  return isUnassigned(String.fromCodePoint(codePoint)) ? -1 : firstTierWith(codePoint);
}

export function charactersOfTier(tier: number): string[] {
  const codePoints = codePointsOf(TIERS[tier].characters);
  return assigned(tier === 0 ? codePoints : codePoints.filter((one) => firstTierWith(one) === tier));
}

export function charactersOf(list: string): string[] {
  return assigned(codePointsOf(list));
}

function codePointsOf(list: string): number[] {
  const spans = parseRanges(list).map(([first, last]) =>
    new Array(last - first + 1).fill(first).map((one, i) => one + i),
  );
  return ([] as number[]).concat(...spans);
}

function assigned(codePoints: number[]): string[] {
  return codePoints
    .map((one) => String.fromCodePoint(one))
    .filter((one) => one < '\x80' || !isUnassigned(one));
}

function firstTierWith(codePoint: number): number {
  ranges ??= TIERS.map(({ characters }) => parseRanges(characters));
  return ranges.findIndex((list) => list.some((range) => codePoint >= range[0] && codePoint <= range[1]));
}

/** The last two code points of the first plane have no character, but the least and the greatest weight. */
function isUnassigned(character: string): boolean {
  return /[\p{Cn}\p{Co}\p{Cs}]/u.test(character) && character !== '\ufffe' && character !== '\uffff';
}

function parseRanges(list: string): number[][] {
  return list.split(' ').map((range) => {
    const [first, last = first] = range.split('-');
    return [parseInt(first, 16), parseInt(last, 16)];
  });
}
