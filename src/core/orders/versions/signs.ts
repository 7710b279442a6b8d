import type { Sign } from '../order';

const VERSION =
  /^[\^~=<>]{0,2}(?:v|\d:)?\d+(?:\.\d+)*(?:\.?[a-z]{1,8}\d*)?(?:[-+~_][\da-z.+~_-]+)?(?:\s|:(?!\d)|$)/i;
/** What a fraction or a time would not have: a `v`, a third part, a pre-release or an epoch. */
const SURE_VERSION =
  /^[\^~=<>]{0,2}(?:v\d|(?:\d:)?\d+\.\d+(?:\.\d|[-~][a-z]|(?:a|b|rc)\d)|\d:(?:\d|\d{3,})\.\d|\d:\d+\.\d+-\d)/i;
const GROUPED_NUMBER = /^[1-9]\d{0,2}(?:\.\d{3})+(?:\s|$)/;
/** A part with a leading zero, as in `1.05`, shows a fraction. */
const SECTION = /^(\d+)(?:\.(0|[1-9]\d*))?[.):]?(?:\s|$)/;

export const VERSIONS: Sign = {
  fits: (value) => VERSION.test(value),
  proves: (value) => SURE_VERSION.test(value) && !GROUPED_NUMBER.test(value),
};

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
