import { RiffleError } from '../errors';
import { formatList } from '../format';
import { SORT_RULES } from '../options/options';
import { flag, oneOf, wholeNumber, type Rule, type Rules } from '../options/validate';
import { DATE_ORDERS, type DateOrder } from '../orders/conventions';
import { ORDER_NAMES, type OrderName } from '../orders/table';

export const RANGE_OPERATIONS = [
  'sort',
  'merge',
  'gaps',
  'intersect',
  'subtract',
  'compare',
  'lanes',
  'expand',
  'overlapping',
  'apart',
] as const;
export const RANGE_KINDS = ['integer', 'decimal', 'hex', 'date', 'time', 'ip', 'bed', 'gff', 'vcf'] as const;
export const AGGREGATES = ['sum', 'min', 'max', 'list', 'distinct'] as const;
const BOUNDS = ['closed', 'half-open'] as const;

export type RangeOperation = (typeof RANGE_OPERATIONS)[number];
export type RangeKind = (typeof RANGE_KINDS)[number];
export type Bounds = (typeof BOUNDS)[number];
export type AggregateName = (typeof AGGREGATES)[number];
export type GenomeFormat = 'bed' | 'gff' | 'vcf';
/** A column's number, from 1, or its name in the header. */
export type Field = number | string;
/** A field, a colon, and what to make of its values: `price:sum`. */
export type AggregateOption = `${Field}:${AggregateName}`;

/** How ranges are read. Each is detected by default. */
export interface ReadingOptions {
  kind?: RangeKind;
  /** Whether a range holds its end. Default `closed`, but `half-open` for BED and times. Brackets say their own. */
  bounds?: Bounds;
  dateOrder?: DateOrder;
  /** How many lines stay on top of each input. */
  header?: number;
  /** In a table, the field in which each range starts. Without `end`, it holds the whole range. */
  start?: Field;
  end?: Field;
  /** Ranges that differ in one of these fields are kept apart. */
  group?: Field | readonly Field[];
  /** The order of labels and groups. Default `bytes`. */
  by?: OrderName;
  /** Labels in the wanted order. Implies `by: 'list'`. */
  list?: readonly string[];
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
  /** For `merge`: columns that sum up the rows which were joined. */
  aggregate?: AggregateOption | readonly AggregateOption[];
}

const AGGREGATE = new RegExp(`^(?!0+:)(.+):(${AGGREGATES.join('|')})$`, 's');

const field: Rule = {
  allowed: 'a number from 1, or a name in the header',
  accepts: (value) =>
    typeof value === 'string' ? value.trim() !== '' : Number.isSafeInteger(value) && (value as number) >= 1,
};

function oneOrMore({ allowed, accepts }: Rule): Rule {
  return { allowed, accepts: (value, spell) => [value].flat().every((one) => accepts(one, spell)) };
}

export const READING_RULES: Rules<ReadingOptions> = {
  kind: oneOf(RANGE_KINDS),
  bounds: oneOf(BOUNDS),
  dateOrder: oneOf(DATE_ORDERS),
  header: wholeNumber(0),
  start: field,
  end: field,
  group: oneOrMore(field),
  by: oneOf(ORDER_NAMES),
  list: SORT_RULES.list,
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
  aggregate: oneOrMore({
    allowed: `a field, a colon and ${formatList(AGGREGATES)}, such as price:sum`,
    accepts: (value) => typeof value === 'string' && AGGREGATE.test(value),
  }),
  ...READING_RULES,
};

export function aggregatesOf({ aggregate = [] }: RangeOptions): { field: Field; how: AggregateName }[] {
  return [aggregate].flat().map((text) => {
    const [, name, how] = AGGREGATE.exec(text) as string[];
    return { field: /^\d+$/.test(name) ? Number(name) : name, how: how as AggregateName };
  });
}

/** Whether the options say that the input is a table. */
export function namesFields({ start, group, aggregate = [] }: RangeOptions): boolean {
  return start !== undefined || group !== undefined || aggregate.length > 0;
}

/** Refuses what is valid alone but would be ignored, or has no meaning, in this company. */
export function checkCombination(options: RangeOptions, inputs: number): void {
  const { op = 'merge', gap = 0, touching = true, count = false } = options;
  const onlyFor = (option: string, ...operations: RangeOperation[]): void => {
    if (operations.includes(op)) return;
    throw new RiffleError(
      'option',
      `This option works only with ${formatList(operations, 'and')}, not with ${op}.`,
      {
        remedy: { option, advice: 'Leave out %s.' },
      },
    );
  };
  if (gap > 0) onlyFor('gap', 'merge', 'gaps');
  if (!touching) onlyFor('touching', 'merge', 'gaps');
  if (count) onlyFor('count', 'merge');
  if (aggregatesOf(options).length > 0) onlyFor('aggregate', 'merge');
  if (options.end !== undefined && options.start === undefined) {
    throw new RiffleError('option', 'A field was named for the end, but none for the start.', {
      remedy: { option: 'start', advice: 'Set %s too.' },
    });
  }
  if (options.list && (options.by ?? 'list') !== 'list') {
    throw new RiffleError('option', 'Labels cannot follow both a list and another order.', {
      remedy: { option: 'by', advice: 'Leave out %s.' },
    });
  }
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
  return op === 'intersect' || op === 'subtract' || op === 'compare' || isFilter(op);
}

/** Whether the result is some lines of the first input, which the others choose. */
export function isFilter(op: RangeOperation): boolean {
  return op === 'overlapping' || op === 'apart';
}

/** Whether the result says something about the ranges, and is no list to put in their place. */
export function isReport(op: RangeOperation): boolean {
  return op === 'gaps' || op === 'compare' || op === 'lanes';
}

/** Whether the result is the input's own lines, rather than ranges printed afresh. */
export function keepsLines(op: RangeOperation): boolean {
  return op === 'sort' || op === 'lanes' || isFilter(op);
}
