import { asciiCollators, collatorsFor, type Collators } from './collators';
import { Contractions } from './contractions';
import { Scale, type Code, type Rank } from './scale';
import { ANCHORS, charactersOf, charactersOfTier, TIERS, UNASSIGNED, type Search } from './tiers';

/** The characters and contractions of a locale, ranked by letter, as far as their tiers have been read. */
export class Alphabet {
  readonly scale = new Scale();
  readonly contractions = new Contractions();
  /** For each tier that has been read: the ranks that are one letter, unlike "ß" or "æ". */
  readonly letters: Rank[][] = [];
  /** The letters that have no other form in their own tier, as most ideographs have not, and so need no spelling. */
  readonly simpleLetters = new Map<string, Rank>();
  collators: Collators;
  /** Canadian French compares accents from the end of the text. */
  readonly readsAccentsBackwards: boolean;
  /** How the weight of a code point with no character begins. */
  readonly unassignedLead: Code;
  private readonly locale: string;

  /** With `numeric`, "0" stands for all numbers, and the other digits are left out. */
  constructor(
    locale: string,
    private readonly numeric: boolean,
  ) {
    this.collators = locale === 'en' ? asciiCollators(ANCHORS) : collatorsFor(locale, numeric);
    this.readsAccentsBackwards = locale !== 'en' && this.collators.byAccent('x\u0302x', 'xx\u0302') < 0;
    // Weights are read forwards, and those of French are the same in every other way.
    this.locale = this.readsAccentsBackwards ? locale.replace(/-CA\b/i, '') : locale;
    if (this.readsAccentsBackwards) this.collators = collatorsFor(this.locale, numeric);
    this.readUpTo(0);
    this.unassignedLead = this.scale.rankOf(UNASSIGNED, this.collators.byLetter).code;
  }

  /** The rank of what has no letter: marks, and characters that are ignored. */
  get blank(): Rank {
    return this.scale.ranks[0];
  }

  readUpTo(tier: number): void {
    while (this.letters.length <= tier) this.read(this.letters.length);
  }

  private read(tier: number): void {
    const isEnglish = this.locale === 'en';
    if (isEnglish && tier === 1) this.collators = collatorsFor(this.locale, this.numeric);
    const characters = this.withoutDigits(charactersOfTier(tier));
    const units = isEnglish && tier === 0 ? characters : this.unitsOf(characters, tier);
    if (tier === 0) units.push('', ...ANCHORS, ...(this.numeric ? '0' : ''));
    this.scale.add(units, tier, this.collators.byLetter);
    this.letters.push(this.lettersUpTo(tier));
  }

  private lettersUpTo(tier: number): Rank[] {
    const earlier = this.letters[tier - 1] ?? [];
    let next = 0;
    let last: Rank | undefined;
    return this.scale.ranks.slice(1).filter((rank) => {
      const isNew = rank.tier === tier;
      if (!isNew && rank !== earlier[next]) return false;
      if (!isNew) next++;
      // Two letters of earlier tiers have been compared already.
      if (last && (isNew || last.tier === tier) && this.collators.begins(rank.text, last.text)) return false;
      if (isNew && rank.isAlone) this.simpleLetters.set(rank.text, rank);
      last = rank;
      return true;
    });
  }

  /** The characters that do not decompose, and the tier's contractions. */
  private unitsOf(characters: string[], tier: number): string[] {
    const { contractions } = this;
    const { byVariant } = this.collators;
    const { alphabets = [], native, hints = [] } = TIERS[tier];
    const searches: Search[] = alphabets.map((letters) => ({ letters }));
    if (native) searches.push(...scriptsOf(this.locale).flatMap((script) => native[script] ?? []));
    const units = searches.flatMap(({ letters, stems = [] }) =>
      contractions.search(this.withoutDigits(charactersOf(letters)), stems, tier, byVariant),
    );
    const isSimple = (text: string): boolean => text.normalize('NFD') === text;
    const composed = characters.filter((text) => !isSimple(text));
    const simple = characters.filter(isSimple);
    return units.concat(
      simple,
      [...composed, ...hints].flatMap((text) => contractions.learn(text, tier, byVariant)),
    );
  }

  private withoutDigits(characters: string[]): string[] {
    return this.numeric ? characters.filter((one) => digitValue(one.codePointAt(0) ?? 0) < 0) : characters;
  }
}

/** The tag's script, and its language's usual one, whose rules a tag such as "ja-Latn" falls back on. */
function scriptsOf(tag: string): string[] {
  const tags = [tag, new Intl.Locale(tag).language];
  return [...new Set(tags.map((one) => new Intl.Locale(one).maximize().script ?? ''))];
}

/** The value of a decimal digit of any script, or -1. Unicode keeps each set of ten together and in order. */
export function digitValue(codePoint: number): number {
  if (codePoint < 0x80) return codePoint >= 0x30 && codePoint <= 0x39 ? codePoint - 0x30 : -1;
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(codePoint - count))) count++;
  return count === 0 ? -1 : (count - 1) % 10;
}
