import { DASH, isDigit, ZERO } from '../../ascii';
import { encodeUtf8 } from '../../utf8';
import { plus, shifted, unshifted, minus, type Whole } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import type { Output } from '../output';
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
    const width = paddedWidth(samples.map((text) => text.replace(/\D/g, '')));
    return {
      ...WHOLES,
      read: readInteger,
      write(value, output) {
        if (value < 0) output.push(DASH);
        output.digits(value < 0 ? -value : value, width);
      },
    };
  },
};

/** 1,200,000, as genome browsers and spreadsheets show it. */
export const groupedInteger: Dialect = {
  ...integer,
  pattern: String.raw`${SIGN}(?:[1-9]\d{0,2}(?:[,'’_\u00a0\u202f]\d{3})+(?!\d)|\d+)`,
  commaFreePattern: integer.pattern,
  domain: (samples) => groupedDomain(samples, Array.from(",'’_\u00a0\u202f", encodeUtf8)),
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
  domain: (samples) => groupedDomain(samples, [encodeUtf8('.')]),
};

function groupedDomain(samples: readonly string[], marks: readonly Uint8Array[]): Domain<Whole> {
  const mark = samples.map((sample) => /\d(\D)/.exec(sample)?.[1]).find(Boolean) ?? '';
  const writeGroups = (value: Whole, output: Output): void => {
    if (value < 1000) return output.digits(value);
    const thousands = unshifted(value, 3);
    writeGroups(thousands, output);
    output.text(mark);
    output.digits(minus(value, shifted(thousands, 3)), 3);
  };
  return {
    ...WHOLES,
    read(cursor) {
      const isNegative = cursor.sign();
      return signed(readGroups(cursor, marks), isNegative);
    },
    write(value, output) {
      if (value < 0) output.push(DASH);
      writeGroups(value < 0 ? -value : value, output);
    },
  };
}

export function readInteger(cursor: Cursor): Whole | undefined {
  const isNegative = cursor.sign();
  return signed(cursor.whole(), isNegative);
}

/** Digits, which one of `marks` may divide into thousands. NONE if there are none. */
export function readGroups(cursor: Cursor, marks: readonly Uint8Array[]): Whole {
  const from = cursor.at;
  let value = cursor.whole();
  if (value === NONE || cursor.at - from > 3 || cursor.bytes[from] === ZERO) return value;
  for (let end = cursor.at; ; end = cursor.at) {
    const group = marks.some((mark) => cursor.takeAll(mark)) ? cursor.digits(3, 3) : NONE;
    if (group === NONE || isDigit(cursor.peek())) {
      cursor.at = end;
      return value;
    }
    value = plus(shifted(value, 3), group);
  }
}

function signed(magnitude: Whole, isNegative: boolean): Whole | undefined {
  if (magnitude === NONE) return undefined;
  return isNegative && magnitude !== 0 ? -magnitude : magnitude;
}
