import type { Sign } from '../order';

/** A part with a leading zero, as in `1.05`, shows a fraction. */
const SECTION = /^(\d+)(?:\.(0|[1-9]\d*))?[.):]?(?:\s|$)/;

/** Section numbers look like fractions, until one chapter counts without a gap from 1.1 to 1.10. */
export const SECTIONS: Sign = {
  fits: (value) => SECTION.test(value),
  holds(values) {
    if (values.some((value) => /^\d+\.0\d/.test(value))) return false;
    const numbers = new Set(values.map((value) => SECTION.exec(value)?.slice(1).join('.')));
    const countsToTen = (chapter: string): boolean =>
      Array.from({ length: 9 }, (_, i) => `${chapter}.${i + 1}`).every((section) => numbers.has(section));
    return [...numbers].some((number) => number?.endsWith('.10') && countsToTen(number.slice(0, -3)));
  },
};
