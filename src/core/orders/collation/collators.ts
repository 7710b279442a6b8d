/** Orders two texts. */
export type Compare = (a: string, b: string) => number;

/** What `Intl.Collator` can be asked. Each level decides the ties of the one before it. */
export interface Collators {
  readonly byLetter: Compare;
  readonly byAccent: Compare;
  /** Case, width and other variants of form. */
  readonly byVariant: Compare;
  /** Whether a text that sorts after `start` begins with its letters, as "ß" does with "s". */
  begins(text: string, start: string): boolean;
}

/** The combining grapheme joiner weighs nothing, but keeps its neighbours from sorting as one. */
export const SEPARATOR = '\u034f';
/** Sorts after every other character. */
const GREATEST = '\uffff';

/** ASCII in the order of Unicode's root collation, less the capitals and the controls that it ignores. */
const ASCII_ORDER = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';

export function collatorsFor(locale: string, numeric: boolean): Collators {
  const [byLetter, byAccent, byVariant] = (['base', 'accent', 'variant'] as const).map(
    (sensitivity) => new Intl.Collator(locale, { sensitivity, numeric }).compare,
  );
  return { byLetter, byAccent, byVariant, begins: (text, start) => byLetter(text, start + GREATEST) < 0 };
}

/**
 * English for single characters of ASCII and for `others`, which follow it in that order. The first real
 * collator takes 15 ms to make, which plain English text is spared.
 */
export function asciiCollators(others: string): Collators {
  const order = ASCII_ORDER + others;
  const place = (text: string): number => (text ? order.indexOf(text.toLowerCase()) : -1);
  const isCapital = (text: string): number => Number(text >= 'A' && text <= 'Z');
  const byLetter: Compare = (a, b) => place(a) - place(b);
  return {
    byLetter,
    byAccent: byLetter,
    byVariant: (a, b) => byLetter(a, b) || isCapital(a) - isCapital(b),
    begins: () => false,
  };
}
