// The numbers that `sum`, `min` and `max` take.
import { DOT } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { encodeUtf8 } from '../../utf8';
import type { Cursor } from '../cursor';
import { readExact, type Exact } from '../kinds/exact';
import { leaveMarkOpen } from '../notation/marks';
import type { AggregateName } from '../options';
import type { Aggregate } from '../source';

const GROUP_MARKS = {
  '.': Array.from(",'’\u00a0\u202f", encodeUtf8),
  ',': Array.from(".'’\u00a0\u202f", encodeUtf8),
};

export function takesNumbers(how: AggregateName): how is 'sum' | 'min' | 'max' {
  return how === 'sum' || how === 'min' || how === 'max';
}

/** Reads a whole cell. Null for a missing value, which is nothing or a point, and undefined for a word. */
export function readAmount(cursor: Cursor, mark: Aggregate['mark']): Exact | null | undefined {
  if (cursor.isAtEnd || (cursor.peek() === DOT && cursor.at + 1 === cursor.end)) return null;
  const amount = readExact(cursor, mark.charCodeAt(0), GROUP_MARKS[mark]);
  return cursor.isAtEnd ? amount : undefined;
}

/** The decimal mark of a column. Tables with semicolons come from places that use either. */
export function decimalMarkOf(values: readonly string[], delimiter: string): Aggregate['mark'] {
  if (delimiter === ';' && leaveMarkOpen(values.filter(Boolean))) {
    const value = values.find((text) => /[.,]/.test(text)) as string;
    const reason = `${quote(value)} can be the integer ${value.replace(/[.,]/, '')} or a decimal.`;
    throw new RiffleError(
      'ambiguous',
      `${reason} Save the column without thousands separators, or with two or four decimals.`,
    );
  }
  const showsComma =
    /^[-+−]?(?:[\d.'’\s]*,(?:\d\d?|\d{4,})|(?:0|\d{4,}|\d+(?:\.\d{3})+),\d+|\d+(?:\.\d{3}){2,})$/;
  return values.some((text) => showsComma.test(text)) ? ',' : '.';
}
