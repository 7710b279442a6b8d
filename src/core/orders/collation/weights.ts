// Reads the weights of a character or a contraction off the collator, by finding how it is spelt: first in
// letters ("ß" is "ss"), then in accents on those ("ø" is "o" and a stroke), then in their variants ("™" is "ᵀᴹ").
// A weight that no character has by itself is placed just above the nearest that one has.
import type { Alphabet } from './alphabet';
import { SEPARATOR } from './collators';
import { codeOf, ESCAPE, lastWhere, type Code, type Rank } from './scale';
import { FORMS_TIER, tierOf, TIERS } from './tiers';

/** How one place in a text differs from the plain letter. */
export interface Difference {
  /** The bytes of letters up to here. For a variant, the accents up to here count too. */
  readonly place: number;
  readonly isBelow: boolean;
  readonly code: Code;
}

export interface Weights {
  readonly letters: Code;
  readonly accents: readonly Difference[];
  readonly variants: readonly Difference[];
}

/** A letter or an accent of a spelling, as a rank among accents. */
interface Slot {
  readonly rank: Rank;
  readonly place: number;
}

/** Sorts below every code. */
const LEAST: Code = '\x07';
/** The longest expansion, an Arabic ligature, has 18 letters. */
const MAX_LETTERS = 32;

/** The weights of a code point that needs no spelling: one with no character, or a letter with no other form. */
export function simpleWeightsOf(unit: string, alphabet: Alphabet): Weights | undefined {
  const codePoint = unit.codePointAt(0) ?? 0;
  const letters =
    alphabet.simpleLetters.get(unit)?.code ??
    (tierOf(codePoint) < 0 ? alphabet.unassignedLead + codeOf(codePoint, 3) : undefined);
  return letters === undefined ? undefined : { letters, accents: [], variants: [] };
}

/** `unit` is one decomposed character that is not simple, or a contraction. */
export function weightsOf(unit: string, alphabet: Alphabet): Weights {
  const first = alphabet.contractions.tiers.get(unit) ?? tierOf(unit.codePointAt(0) ?? 0);
  // What a spelling may use depends on the unit alone, never on what else a thread has happened to read.
  for (let tier = first; ; tier++) {
    alphabet.readUpTo(tier);
    const spelling = new Spelling(unit, alphabet, tier);
    const isFinal = spelling.hasAllLetters
      ? spelling.isExact || tier >= FORMS_TIER
      : tier === TIERS.length - 1;
    if (isFinal) return spelling;
  }
}

class Spelling implements Weights {
  letters: Code = '';
  readonly accents: Difference[] = [];
  readonly variants: Difference[] = [];
  hasAllLetters = true;
  isExact = true;
  /** The unit's own ranks, by letter and by accent. */
  private readonly own: Rank;
  private readonly ownAccent: Rank;

  constructor(
    private readonly unit: string,
    private readonly alphabet: Alphabet,
    private readonly tier: number,
  ) {
    const { byLetter, byAccent } = alphabet.collators;
    this.own = alphabet.scale.rankOf(unit, byLetter);
    this.ownAccent = this.own.finer(byAccent).rankOf(unit, byAccent);
    if (this.own === alphabet.blank) this.spellMark();
    else this.spellVariants(this.spellAccents(this.spellLetters()));
  }

  private spellMark(): void {
    const { ownAccent, own, variants } = this;
    const isAccent = ownAccent !== this.plainAccent(own);
    if (isAccent) this.accents.push({ place: 0, isBelow: false, code: ownAccent.code });
    this.spellVariants([{ rank: ownAccent, place: this.accents.length }]);
    // An Arabic vowel is only a variant. It counts for less than the variant of the letter that it stands on.
    if (!isAccent && variants.length > 0) variants[0] = { ...variants[0], code: LEAST + variants[0].code };
  }

  private spellLetters(): Rank[] {
    const { unit, own, alphabet, tier } = this;
    const { byLetter, begins } = alphabet.collators;
    const letters: Rank[] = [];
    for (let spelt = ''; letters.length < MAX_LETTERS;) {
      const letter = lastWhere(alphabet.letters[tier], ({ text }) => byLetter(spelt + text, unit) <= 0);
      if (!letter) break;
      letters.push(letter);
      this.letters += letter.code;
      if (letter === own || byLetter(spelt + letter.text, unit) === 0) return letters;
      if (!begins(unit, spelt + letter.text)) break;
      spelt += letter.text + SEPARATOR;
    }
    this.hasAllLetters = false;
    this.letters += ESCAPE + own.code;
    return [own];
  }

  private spellAccents(letters: Rank[]): Slot[] {
    const { unit, own, ownAccent, alphabet, accents } = this;
    const { byAccent } = alphabet.collators;
    const plain = letters.map((letter) => this.plainAccent(letter));
    if (letters[0] === own && plain[0] === ownAccent)
      return [{ rank: ownAccent, place: this.letters.length }];
    const marks = alphabet.blank.finer(byAccent).upTo(this.tier).slice(1);
    const highest = textOf([...marks.slice(-1), ...marks.slice(-1)]);
    const slots: Slot[] = [];
    let place = 0;
    for (const [i, letter] of letters.entries()) {
      place += this.hasAllLetters ? letter.code.length : this.letters.length;
      const [before, after] = [textOf(slots.map(({ rank }) => rank)), textOf(plain.slice(i + 1))];
      const order = (text: string, end = ''): number =>
        byAccent(before + text + SEPARATOR + after + end, unit);
      const spelt = [plain[i]];
      slots.push({ rank: plain[i], place: place + accents.length });
      const isHidden = (): boolean => order(textOf(spelt) + highest) < 0;
      for (
        let mark;
        !isHidden() && (mark = lastWhere(marks, ({ text }) => order(textOf(spelt) + text) <= 0));
      ) {
        spelt.push(mark);
        accents.push({ place, isBelow: false, code: mark.code });
        slots.push({ rank: mark, place: place + accents.length });
      }
      // An accent that no marks spell, as in "ð" or Pinyin's "ā", is placed among the letter's other forms.
      const forms = letter.finer(byAccent).upTo(this.tier);
      const form = lastWhere(forms, ({ text }) => order(text) <= 0);
      // A later letter that is below its plain form makes this one seem so too, but by one rank at most.
      const isFarBelow = forms.indexOf(form as Rank) + 1 < forms.indexOf(plain[i]);
      const isBelow =
        order(textOf(spelt)) > 0 &&
        (!after || isFarBelow || (form !== undefined && order(form.text, highest) > 0));
      if (!isBelow && !isHidden()) continue;
      const isForm = form !== undefined && order(form.text) === 0;
      // A form is read before the letter's marks, so it outweighs them, unless accents are read backwards.
      const code = (alphabet.readsAccentsBackwards ? LEAST : ESCAPE) + (form?.code ?? LEAST);
      accents.push({ place, isBelow, code: isForm ? code : code + ESCAPE + ownAccent.code });
      this.isExact = letter === own;
      if (!isForm) return [{ rank: ownAccent, place: this.letters.length + accents.length }];
      slots.splice(-spelt.length, spelt.length, { rank: form, place: place + accents.length });
    }
    return slots;
  }

  private spellVariants(slots: Slot[]): void {
    const { unit, tier } = this;
    const { byVariant } = this.alphabet.collators;
    const own = this.ownAccent.finer(byVariant).rankOf(unit, byVariant);
    const isOwn = slots[0].rank === this.ownAccent && slots.length === 1;
    const choices = slots.map(({ rank }) => rank.finer(byVariant).upTo(tier));
    let spelt = '';
    for (const [i, { place }] of slots.entries()) {
      const variant = isOwn ? own : this.nextVariant(spelt, choices.slice(i), [...unit][i]);
      spelt += (variant?.text ?? '') + SEPARATOR;
      const isMissed = !variant || (!isOwn && i === slots.length - 1 && byVariant(spelt, unit) !== 0);
      const code = (variant?.code ?? LEAST) + (isMissed ? ESCAPE + own.code : '');
      const plain = plainVariant(choices[i]).code;
      if (code !== plain) this.variants.push({ place, isBelow: code < plain, code });
      if (isMissed) return void (this.isExact = false);
    }
  }

  /** The greatest of the first choices that does not take the spelling past the unit. */
  private nextVariant(spelt: string, [choices, ...rest]: Rank[][], character = ''): Rank | undefined {
    const { byVariant } = this.alphabet.collators;
    const order = ({ text }: Rank, end: 0 | -1): number =>
      byVariant(spelt + text + SEPARATOR + textOf(rest.map((ranks) => ranks.at(end) as Rank)), this.unit);
    const variant = lastWhere(choices, (choice) => order(choice, 0) <= 0);
    // In Japanese "カー" the second letter is below all its variants, which makes the first seem less than it is.
    const next = choices.at(variant ? choices.indexOf(variant) + 1 : 0);
    const isHidden = rest.length > 0 && (!variant || order(variant, -1) < 0);
    return next && isHidden && byVariant(next.text, character) === 0 ? next : variant;
  }

  /** The least form of a letter in its first tier, which has no accent. */
  private plainAccent(letter: Rank): Rank {
    return letter.finer(this.alphabet.collators.byAccent).upTo(letter.tier)[0];
  }
}

/** The variant that costs nothing in a key. Any would do, but small letters are the commonest. */
function plainVariant(variants: Rank[]): Rank {
  const tier = Math.min(...variants.map((variant) => variant.tier));
  const earliest = variants.filter((variant) => variant.tier === tier);
  return earliest.find(({ text }) => text === text.toLowerCase()) ?? earliest[0];
}

function textOf(ranks: Rank[]): string {
  return ranks.map(({ text }) => text + SEPARATOR).join('');
}
