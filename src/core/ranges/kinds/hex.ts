import { whole, type Whole } from '../big-integer';
import type { Dialect, Domain } from './domain';
import { binaryStep, multiplesOf, paddedWidth, WHOLES } from './integer-domain';

const PREFIX = String.raw`(?:0x|U\+|\\u|\\x)`;
const DIGITS = String.raw`[\da-f]+`;

/** `0x41`, `U+0041`. An end may go without the prefix, as in CSS (`U+0025-00FF`). */
export const prefixedHex: Dialect = {
  kind: 'hex',
  noun: 'hex',
  bounds: 'closed',
  separator: '-',
  // In Unicode's data files a semicolon leads to the property, which may look like hex.
  columnMarks: ',|',
  pattern: String.raw`(?:${PREFIX}|(?<=U\+[\da-f]{1,6}(?:-|\.\.)))${DIGITS}`,
  domain,
};

export const bareHex: Dialect = {
  ...prefixedHex,
  separator: '..',
  pattern: `${PREFIX}?${DIGITS}`,
  plainNumbers: true,
  // A word such as "bad", or a slip such as "9a", among integers must stay an error.
  plausible(samples) {
    const isSurelyHex = (text: string): boolean => /\d[a-f]|[a-f]\d|^([a-f])\1+$/i.test(text);
    const aligned = paddedWidth(samples) > 0 || samples.every((text) => text.length === samples[0].length);
    return (aligned ? samples : samples.slice(0, 2)).some(isSurelyHex);
  },
};

function domain(samples: readonly string[]): Domain<Whole> {
  const prefixPattern = new RegExp(`^${PREFIX}`, 'i');
  const digitsOf = (text: string): string => text.replace(prefixPattern, '');
  const prefix = prefixPattern.exec(samples[0] ?? '')?.[0] ?? '';
  const endPrefix = /^u/i.test(prefix) && samples.some((text) => !prefixPattern.test(text)) ? '' : prefix;
  const digitRuns = samples.map(digitsOf);
  const width = paddedWidth(digitRuns);
  const lowerCase = /^\d*[a-f]/.test(digitRuns.find((digits) => /\D/.test(digits)) ?? '');
  return {
    ...WHOLES,
    parse: (text) => whole(BigInt(`0x${digitsOf(text)}`)),
    print(value, isEnd) {
      const digits = value.toString(16).padStart(width, '0');
      return (isEnd ? endPrefix : prefix) + (lowerCase ? digits : digits.toUpperCase());
    },
    roundValues: (...span) => multiplesOf(binaryStep)(...span).filter((value) => value >= 0),
  };
}
