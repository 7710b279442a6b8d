import { RiffleError } from '../errors';
import { formatList } from '../format';
import { flag, oneOf, wholeNumber, type Rules } from '../options/validate';
import { DATE_ORDERS, type DateOrder } from '../orders/conventions';

export const RANGE_OPERATIONS = [
  'sort',
  'merge',
  'gaps',
  'intersect',
  'subtract',
  'compare',
  'lanes',
  'expand',
] as const;
export const RANGE_KINDS = ['integer', 'decimal', 'hex', 'date', 'time', 'ip', 'bed'] as const;
export const BOUNDS = ['closed', 'half-open'] as const;

export type RangeOperation = (typeof RANGE_OPERATIONS)[number];
export type RangeKind = (typeof RANGE_KINDS)[number];
export type Bounds = (typeof BOUNDS)[number];

/** How ranges are read. Each is detected by default. */
export interface ReadingOptions {
  kind?: RangeKind;
  /** Whether a range holds its end. Default `closed`, but `half-open` for BED and times. Brackets say their own. */
  bounds?: Bounds;
  dateOrder?: DateOrder;
  /** How many lines stay on top of each input. */
  header?: number;
}

/** Which ranges count as one, for `merge` and `gaps`. */
export interface JoinOptions {
  /** Also bridge this many missing values. Default 0. */
  gap?: number;
  /** Join ranges with nothing between them. Default `true`; `false` joins only those that share a value. */
  touching?: boolean;
}

export interface RangeOptions extends ReadingOptions, JoinOptions {
  /** Default `merge`. */
  op?: RangeOperation;
  /** After each merged range, a tab and the number of ranges joined. */
  count?: boolean;
}

export const READING_RULES: Rules<ReadingOptions> = {
  kind: oneOf(RANGE_KINDS),
  bounds: oneOf(BOUNDS),
  dateOrder: oneOf(DATE_ORDERS),
  header: wholeNumber(0),
};

export const JOIN_RULES: Rules<JoinOptions> = {
  gap: {
    allowed: 'a number from 0',
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER,
  },
  touching: flag,
};

export const RANGE_RULES: Rules<RangeOptions> = {
  op: oneOf(RANGE_OPERATIONS),
  ...JOIN_RULES,
  count: flag,
  ...READING_RULES,
};

/** Refuses what is valid alone but would be ignored, or has no meaning, in this company. */
export function checkCombination(options: RangeOptions, inputs: number): void {
  const { op = 'merge', gap = 0, touching = true, count = false } = options;
  const onlyFor = (option: string, ...operations: RangeOperation[]): void => {
    if (operations.includes(op)) return;
    throw new RiffleError('option', `An option for ${formatList(operations, 'and')} was given to ${op}.`, {
      remedy: { option, advice: 'Leave out %s.' },
    });
  };
  if (gap > 0) onlyFor('gap', 'merge', 'gaps');
  if (!touching) onlyFor('touching', 'merge', 'gaps');
  if (count) onlyFor('count', 'merge');
  if (gap > 0 && !touching) {
    throw new RiffleError('option', 'Gaps cannot be bridged while ranges that touch are kept apart.', {
      remedy: { option: 'gap', advice: 'Leave out %s, or let touching ranges join.' },
    });
  }
  if (inputs < 2 && needsSeveralInputs(op)) {
    throw new RiffleError('option', `${op} needs two or more inputs.`);
  }
}

export function needsSeveralInputs(op: RangeOperation): boolean {
  return op === 'intersect' || op === 'subtract' || op === 'compare';
}

/** Whether the result says something about the ranges, and is no list to put in their place. */
export function isReport(op: RangeOperation): boolean {
  return op === 'gaps' || op === 'compare' || op === 'lanes';
}

/** Whether the result is the input's own lines, rather than ranges printed afresh. */
export function keepsLines(op: RangeOperation): op is 'sort' | 'lanes' {
  return op === 'sort' || op === 'lanes';
}
