// From the fields that options name to the columns of one table.
import { findColumn, unknownColumn } from '../../detect/columns';
import { RiffleError } from '../../errors';
import { pluralize, quote } from '../../format';
import { aggregatesOf, type Field, type GenomeFormat, type RangeOptions } from '../options';
import type { Aggregate, TableSource } from '../source';
import { decimalMarkOf, takesNumbers } from './amounts';
import { FORMATS } from './formats';
import type { Grid } from './grid';

type Named = Pick<TableSource, 'names' | 'format'>;

/** The fields that the options give by name. */
export function namesIn(options: RangeOptions): string[] {
  const { start = [], end = [], group = [] } = options;
  return [start, end, group, aggregatesOf(options).map(({ field }) => field)]
    .flat()
    .filter((field) => typeof field === 'string');
}

export function namesOf({ names, format }: Named): readonly string[] {
  return names ?? (format ? FORMATS[format].names : []);
}

/** `column "price"`, or `column 4`. */
export function columnName(table: Named, index: number): string {
  const name = namesOf(table)[index];
  return `column ${name ? quote(name) : index + 1}`;
}

/** `"price"`, or `column 4`. */
export function fieldName(table: Named, index: number): string {
  return columnName(table, index).replace(/^column (?=")/, '');
}

/** The index of a field. A genome format's columns also go by their usual names. */
export function columnOf(field: Field, grid: Grid, format?: GenomeFormat): number {
  const known = format ? FORMATS[format].names : undefined;
  if (typeof field === 'string') {
    const index = [grid.names, known].map((names) => findColumn(names ?? [], field)).find((one) => one >= 0);
    if (index === undefined) throw unknownColumn(field, grid.names ?? known);
    return index;
  }
  if (field <= grid.width || grid.rows.length === 0) return field - 1;
  throw new RiffleError(
    'option',
    `There is no column ${field}. The table has ${pluralize(grid.width, 'column')}.`,
  );
}

export function aggregatesIn(options: RangeOptions, grid: Grid, format?: GenomeFormat): Aggregate[] {
  return aggregatesOf(options).map(({ field, how }) => {
    const index = columnOf(field, grid, format);
    const values = grid.rows.map((row) => row[index] ?? '');
    return { field: index, how, mark: takesNumbers(how) ? decimalMarkOf(values, grid.delimiter) : '.' };
  });
}
