import { formatCount } from '../../format';
import { SAFE_DIGITS, whole, type Whole } from '../big-integer';
import type { Dialect, Domain } from './domain';
import { paddedWidth, WHOLES } from './integer-domain';

export const SIGN = '[-+−]?';

export const integer: Dialect = {
  kind: 'integer',
  noun: 'integers',
  bounds: 'closed',
  separator: '-',
  pattern: String.raw`${SIGN}\d+`,
  plainNumbers: true,
  domain(samples): Domain<Whole> {
    const width = paddedWidth(samples.map(digitsOf));
    const print = (value: Whole): string =>
      value < 0 ? `-${print(-value)}` : String(value).padStart(width, '0');
    return {
      ...WHOLES,
      parse,
      print,
      write(value, output) {
        if (width === 0 && typeof value === 'number' && value >>> 0 === value) output.digits(value);
        else output.text(print(value));
      },
    };
  },
};

export const bed: Dialect = { ...integer, kind: 'bed', noun: 'BED', bounds: 'half-open', separator: '\t' };

/** 1,200,000, as genome browsers and spreadsheets show it. */
export const groupedInteger: Dialect = {
  ...integer,
  pattern: String.raw`${SIGN}(?:[1-9]\d{0,2}(?:[,'’_\u00a0\u202f]\d{3})+(?!\d)|\d+)`,
  commaFreePattern: integer.pattern,
  domain: groupedDomain,
};

/** 1.200.000, as much of Europe writes it. */
export const pointGroupedInteger: Dialect = {
  ...integer,
  pattern: String.raw`${SIGN}(?:[1-9]\d{0,2}(?:\.\d{3})+(?!\d)|\d+)`,
  // One point may be decimal, and three may be an address's.
  plausible(samples) {
    const points = samples.map((sample) => sample.split('.').length - 1);
    return points.includes(2) && !samples.some((sample) => /^\d+(?:\.[0-2]\d\d){3}$/.test(sample));
  },
  domain: groupedDomain,
};

function groupedDomain(samples: readonly string[]): Domain<Whole> {
  const mark = samples.map((sample) => /\d(\D)/.exec(sample)?.[1]).find(Boolean) ?? '';
  return { ...WHOLES, parse: parseDigits, print: (value) => formatCount(value).replaceAll(',', mark) };
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

export function isNegative(text: string): boolean {
  return text[0] === '-' || text[0] === '−';
}

function parse(text: string): Whole {
  const plain = Number(text);
  return plain > 0 && text.length <= SAFE_DIGITS ? plain : parseDigits(text);
}

function parseDigits(text: string): Whole {
  const digits = digitsOf(text);
  const magnitude = digits.length <= SAFE_DIGITS ? Number(digits) : whole(BigInt(digits));
  return isNegative(text) && magnitude !== 0 ? -magnitude : magnitude;
}
