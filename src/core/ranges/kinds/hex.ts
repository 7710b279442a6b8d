import { hexValue, isHexDigit } from '../../ascii';
import { whole, type Whole } from '../big-integer';
import type { Cursor } from '../cursor';
import type { Dialect, Domain } from './domain';
import { binaryStep, multiplesOf, paddedWidth, WHOLES } from './integer-domain';

const PREFIX = String.raw`(?:0x|U\+|\\u|\\x)`;
const PREFIXES = ['0x', 'u+', '\\u', '\\x'];
/** One more digit fits a safe integer up to here. */
const ROOM_FOR_A_DIGIT = 2 ** 48;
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
  domain: (samples) => domain(samples, true),
};

export const bareHex: Dialect = {
  ...prefixedHex,
  separator: '..',
  pattern: `${PREFIX}?${DIGITS}`,
  plainNumbers: true,
  domain: (samples) => domain(samples, false),
  // A word such as "bad", or a slip such as "9a", among integers must stay an error.
  plausible(samples) {
    const isSurelyHex = (text: string): boolean => /\d[a-f]|[a-f]\d|^([a-f])\1+$/i.test(text);
    const aligned = paddedWidth(samples) > 0 || samples.every((text) => text.length === samples[0].length);
    return (aligned ? samples : samples.slice(0, 2)).some(isSurelyHex);
  },
};

function domain(samples: readonly string[], needsPrefix: boolean): Domain<Whole> {
  const prefixPattern = new RegExp(`^${PREFIX}`, 'i');
  const digitsOf = (text: string): string => text.replace(prefixPattern, '');
  const prefix = prefixPattern.exec(samples[0] ?? '')?.[0] ?? '';
  const endPrefix = /^u/i.test(prefix) && samples.some((text) => !prefixPattern.test(text)) ? '' : prefix;
  const hasBareEnds = samples.some((text) => /^u\+/i.test(text));
  const digitRuns = samples.map(digitsOf);
  const width = paddedWidth(digitRuns);
  const lowerCase = /^\d*[a-f]/.test(digitRuns.find((digits) => /\D/.test(digits)) ?? '');
  return {
    ...WHOLES,
    read: (cursor, start) => read(cursor, needsPrefix && (start === undefined || !hasBareEnds)),
    write(value, output, isEnd) {
      const digits = value.toString(16).padStart(width, '0');
      output.text((isEnd ? endPrefix : prefix) + (lowerCase ? digits : digits.toUpperCase()));
    },
    roundValues: (...span) => multiplesOf(binaryStep)(...span).filter((value) => value >= 0),
  };
}

function read(cursor: Cursor, needsPrefix: boolean): Whole | undefined {
  const hasPrefix = PREFIXES.some((prefix) => cursor.takeWord(prefix));
  if ((needsPrefix && !hasPrefix) || !isHexDigit(cursor.peek())) return undefined;
  let value: Whole = 0;
  for (; isHexDigit(cursor.peek()); cursor.at++) {
    const digit = hexValue(cursor.peek());
    value =
      value < ROOM_FOR_A_DIGIT ? 16 * Number(value) + digit : whole(16n * BigInt(value) + BigInt(digit));
  }
  return value;
}
