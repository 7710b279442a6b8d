import { SEPARATOR, type Compare } from './collators';

/** In code points. The longest, in Tibetan and Burmese, have six. */
const MAX_LENGTH = 8;
/** No mark has a higher combining class. */
const LAST_MARK = '\u0345';

/**
 * The sequences of characters that sort as one, such as Czech "ch" or Swedish "a" and a ring, in decomposed form.
 * A sequence is one if it sorts differently with a separator inside.
 */
export class Contractions {
  /** The tier in which each was found. */
  readonly tiers = new Map<string, number>();
  /** The characters that stand in one after its first. */
  readonly followers = new Set<string>();
  /** Every start of one, and the whole. */
  private readonly starts = new Set<string>();

  /** Whether a contraction could run from the end of `text` into `next`. */
  spans(text: string, next: string): boolean {
    for (let i = 0; i < text.length; i++) if (this.starts.has(text.slice(i) + next)) return true;
    return false;
  }

  /** Cuts decomposed text into the longest contractions, and single characters. */
  split(text: string): string[] {
    const rest = [...text];
    const units: string[] = [];
    while (rest.length > 0) {
      let length = 1;
      for (let start = rest[0], i = 1; i < rest.length && this.starts.has((start += rest[i])); i++) {
        if (this.tiers.has(start)) length = i + 1;
      }
      let unit = rest.splice(0, length).join('');
      // A contraction also takes a mark from behind others, if those attach elsewhere.
      for (let i = 0; i < rest.length && isCombining(rest[i]); i++) {
        const isFree = i === 0 || isReordered(rest[i] + rest[i - 1]);
        if (isFree && this.tiers.has(unit + rest[i])) unit += rest.splice(i--, 1)[0];
      }
      units.push(unit);
    }
    return units;
  }

  /** Notes the text if it is a contraction that was not known, and returns it in decomposed form. */
  learn(candidate: string, tier: number, compare: Compare): string[] {
    const text = candidate.normalize('NFD');
    const characters = [...text];
    if (characters.length > MAX_LENGTH || compare(text, this.split(text).join(SEPARATOR)) === 0) return [];
    this.tiers.set(text, tier);
    for (let i = 1; i < characters.length; i++) {
      this.followers.add(characters[i]);
      this.starts.add(characters.slice(0, i + 1).join(''));
    }
    return [text];
  }

  /** Tries every pair of the letters, then each letter before and after the stems and what is found. Returns the new finds. */
  search(letters: readonly string[], stems: readonly string[], tier: number, compare: Compare): string[] {
    const isAmong = (text: string): boolean => [...text].every((one) => letters.includes(one));
    const around = (before: string, after: string): string[] =>
      joiningLetters(letters, before, after, compare)
        .map((letter) => before + letter.normalize('NFD') + after)
        .filter((text) => !isReordered(text));
    // Shorter ones go first, since they may be all that sets a longer one apart.
    const learn = (candidates: string[]): string[] =>
      candidates.sort((a, b) => a.length - b.length).flatMap((text) => this.learn(text, tier, compare));
    const known = [...this.tiers.keys()].filter(isAmong);
    const starters = letters.filter((letter) => !/[\u0300-\u036f]/.test(letter));
    const found = learn(starters.flatMap((letter) => around(letter.normalize('NFD'), '')));
    for (let latest = [...known, ...found, ...stems]; latest.length > 0; found.push(...latest)) {
      latest = learn(latest.flatMap((text) => [...around(text, ''), ...around('', text)]));
    }
    return found;
  }
}

/** Whether the character has a combining class, and so may change places with the marks around it. */
export function isCombining(character: string): boolean {
  return character >= '\u0300' && (character === LAST_MARK || isReordered(LAST_MARK + character));
}

function isReordered(decomposed: string): boolean {
  return decomposed.normalize('NFD') !== decomposed;
}

/** The letters that sort differently when set apart from their neighbour. One comparison clears many at once. */
function joiningLetters(
  letters: readonly string[],
  before: string,
  after: string,
  compare: Compare,
): string[] {
  const each = (start: string, end: string): string => start + letters.join(end + SEPARATOR + start) + end;
  if (compare(each(before, after), each(before + SEPARATOR, SEPARATOR + after)) === 0) return [];
  if (letters.length === 1) return [...letters];
  const half = letters.length >> 1;
  return [letters.slice(0, half), letters.slice(half)].flatMap((some) =>
    joiningLetters(some, before, after, compare),
  );
}
