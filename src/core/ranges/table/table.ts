// From a table whose columns are known to how its rows are read and its results written.
import { DIALECTS, type DialectName } from '../kinds/table';
import { isQuotedFreely, notationOf, type Notation } from '../notation/notation';
import { bestSyntax, valuesOf } from '../notation/syntax';
import { namesFields, type Bounds, type GenomeFormat, type RangeOptions } from '../options';
import type { Aggregate, Draft } from '../source';
import { Cells } from './cells';
import { aggregatesIn, columnOf } from './columns';
import type { Grid } from './grid';
import { fitOf, valuesIn } from './pairs';

export interface Table {
  readonly grid: Grid;
  readonly format?: GenomeFormat;
  readonly start: number;
  /** Absent where the start's cell holds the whole range. */
  readonly end?: number;
  /** How many of the first columns are groups, unless others are named. */
  readonly labels: number;
}

/** With `joinsText`, the columns that a merge would drop are listed. */
export function draftOfTable(table: Table, options: RangeOptions, joinsText: boolean): Draft {
  const { grid, format, start, end } = table;
  const { delimiter, names, hasCommentedNames, hasLongRows, header, bodyFrom, asides, firstRow } = grid;
  const countsFromOne = format === 'gff' || format === 'vcf';
  const groups = groupsOf(table, options);
  const { dialect, values, inCell } = valuesOfTable(table, options);
  const bounds: Bounds = countsFromOne ? 'closed' : (options.bounds ?? DIALECTS[dialect].bounds);
  const listsRest = joinsText && !countsFromOne && !namesFields(options);
  const aggregates = listsRest ? restOf(table, groups) : aggregatesIn(options, grid, format);
  const notation = notationOfTable(table, groups, values, inCell?.(bounds));
  const top = { header, bodyFrom, asides, firstRow, names, hasCommentedNames, hasLongRows };
  const columns = { format, delimiter, start, end, groups, aggregates, groupFields: groups.length };
  return {
    source: { form: 'table', ...top, ...columns, bounds, notation, countsFromOne },
    dialect,
    values,
    labels: grid.rows.map((row) => groups.map((index) => row[index] ?? '')),
  };
}

export function groupsOf({ grid, format, labels }: Table, { group }: RangeOptions): number[] {
  if (group === undefined) return Array.from({ length: labels }, (_, index) => index);
  const named = [group].flat().map((field) => columnOf(field, grid, format));
  return [...new Set(format ? [0, ...named] : named)];
}

function restOf({ grid, start, end }: Table, groups: readonly number[]): Aggregate[] {
  return Array.from({ length: grid.width }, (_, field): Aggregate => ({
    field,
    how: 'list',
    mark: '.',
    isImplied: true,
  })).filter(({ field }) => field !== start && field !== end && !groups.includes(field));
}

function valuesOfTable(
  { grid: { rows }, format, start, end }: Table,
  { kind }: RangeOptions,
): { dialect: DialectName; values: string[]; inCell?: (bounds: Bounds) => Notation } {
  if (end !== undefined) {
    const dialect = format ? 'bed' : (fitOf(rows, [start, end], kind)?.dialect ?? dialectOfKind(kind));
    return { dialect, values: valuesIn(rows, [start, end], DIALECTS[dialect]).flat() };
  }
  const attempt = bestSyntax(
    rows.map((row) => row[start] ?? ''),
    { kind, layout: {} },
  );
  const dialect = attempt?.syntax.dialect ?? dialectOfKind(kind);
  const parts = attempt?.rows ?? [];
  return {
    dialect,
    values: valuesOf(parts),
    inCell: (bounds) => notationOf(parts, undefined, { dialect }, bounds),
  };
}

/** With no first range to go by, any dialect will do: there is nothing to read, or its first line is refused. */
export function dialectOfKind(kind: RangeOptions['kind'] = 'integer'): DialectName {
  return (Object.keys(DIALECTS) as DialectName[]).find((name) => DIALECTS[name].kind === kind) ?? 'integer';
}

/** Cells are spaced and quoted as in the first row. */
function notationOfTable(
  { grid, start }: Table,
  groups: readonly number[],
  values: readonly string[],
  inCell?: Notation,
): Notation {
  const { delimiter, firstRow = '' } = grid;
  const cells = new Cells(delimiter).cutText(firstRow);
  const isSpaced =
    delimiter.trim() !== '' &&
    firstRow
      .split(delimiter)
      .slice(1)
      .every((cell) => cell[0] === ' ');
  const joiner = delimiter + (isSpaced && cells.count > 1 ? ' ' : '');
  const holdsDelimiter =
    delimiter !== ' ' && [...values, inCell?.separator ?? ''].some((text) => text.includes(delimiter));
  const quote = cells.isQuoted(start) || holdsDelimiter ? '"' : '';
  return {
    ...(inCell ?? {
      ...notationOf([], undefined, { dialect: 'bed' }, 'half-open'),
      separator: quote + joiner + quote,
    }),
    joiner,
    quote,
    unquote: quote,
    quotedLabels: groups.map(
      (index) => cells.isQuoted(index) && isQuotedFreely(`"${cells.text(index)}"`, delimiter),
    ),
  };
}
