import { RiffleError } from '../errors';
import { sampleOf, type Sample } from './notation/sample';
import type { Field, RangeOptions } from './options';
import { namesIn, namesOf } from './table/columns';
import { findTable } from './table/find-table';
import { delimiterIn, gridOf } from './table/grid';
import { groupsOf, type Table } from './table/table';
import { linesOf } from './text/lines';
import type { RangeText } from './text/read-texts';

/** A VCF file may have thousands. */
const MAX_COLUMNS = 50;

export interface Column {
  /** Its name, if that is unique, else its number. */
  readonly field: Field;
  readonly example: string;
}

/** A table's columns, for a person to choose from, and what each is under the options so far. */
export interface TableColumns {
  readonly columns: readonly Column[];
  readonly start?: Field;
  readonly end?: Field;
  readonly groups: readonly Field[];
  /** A genome format, in which the chromosome and the positions are fixed. */
  readonly isFixed: boolean;
}

/** Undefined for a text that is not a table. */
export function columnsOf(
  { text, name, fileName = name }: RangeText,
  options: RangeOptions,
): TableColumns | undefined {
  const sample = sampleOf(linesOf(text, true).texts, true, options, fileName) as Sample;
  const table = tableOf(sample, options);
  const grid = table?.grid ?? gridOf(sample.head, delimiterIn(sample.head), namesIn(options), options.header);
  if (grid.width < 3 || (!table && (grid.delimiter === ' ' || sample.list))) return undefined;
  const names = namesOf({ names: grid.names, format: table?.format });
  const columns = Array.from({ length: Math.min(grid.width, MAX_COLUMNS) }, (_, index) => ({
    field: /\D/.test(names[index] ?? '') && names.indexOf(names[index]) === index ? names[index] : index + 1,
    example: grid.rows.find((row) => row[index])?.[index] ?? '',
  }));
  const fieldAt = (index?: number): Field | undefined =>
    index === undefined ? undefined : (columns.at(index)?.field ?? index + 1);
  const groups = table ? groupsOf(table, options).slice(table.format ? 1 : 0) : [];
  const isFixed = table?.format !== undefined;
  return {
    columns,
    start: fieldAt(table?.start),
    end: fieldAt(table?.end),
    groups: groups.map(fieldAt) as Field[],
    isFixed,
  };
}

/** Where the ends cannot be told, the columns are still there to choose from. */
function tableOf(sample: Sample, options: RangeOptions): Table | undefined {
  try {
    return findTable(sample, { options, isFirst: true, wantsColumns: true });
  } catch (error) {
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
}
