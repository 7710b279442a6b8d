import { mostly } from '../orders/mostly';
import { commonest, filledCells } from './cells';
import { findColumn } from './columns';

type Rows = readonly (readonly string[])[];

/** How far down a header is searched for. */
const MAX_TITLE_ROWS = 30;
const COMMON_NAME =
  /(?:^|[\s_.-])(?:id|name|key|value|title|type|kind|date|time|city|country|state|e-?mail|code|label|description|category|status|item|price|amount|count|notes?|comments?|user|word|text|url)$/i;
/** A number, a date, a time or an address, with a sign, a currency or a short unit. */
const FIGURE = /^[^\p{L}\d]{0,3}\d[\d\s.,:/+'’TZeE-]*(?:[\p{L}%\p{Sc})]{1,3})?$/u;

export interface Top {
  /** How many rows stay on top, titles and header together. */
  readonly rows: number;
  readonly header?: number;
  /** A row of units follows the header. */
  readonly hasUnits?: boolean;
}

/**
 * Finds a table's title rows and header. `names` are columns that the keys name. Where the cells give no
 * sign either way, `presumed` decides.
 */
export function detectTop(rows: Rows, names: readonly string[], presumed: boolean): Top {
  const width = commonest(rows.filter((row) => filledCells(row) > 1).map((row) => row.length));
  const first = firstTableRow(rows, width);
  if (first === rows.length) return { rows: 0 };
  if (names.length > 0) return withHeader(rows, namingRow(rows, names, first));
  const evidence = headerEvidence(rows[first], rows.slice(first + 1));
  if (evidence > 0 || (evidence === 0 && presumed && width > 1)) return withHeader(rows, first);
  // With no header after it, a short row is a title only if an empty row sets it off.
  return { rows: first > 0 && filledCells(rows[first - 1]) === 0 ? first : 0 };
}

/** The row that holds the most of the names; `likely` if it holds as many as any. */
export function namingRow(rows: Rows, names: readonly string[], likely: number): number {
  const found = rows
    .slice(0, Math.max(MAX_TITLE_ROWS, likely + 1))
    .map((row) => names.filter((name) => findColumn(row, name) >= 0).length);
  const most = Math.max(...found);
  return found[likely] === most ? likely : found.indexOf(most);
}

/** The rule under a Markdown table's header stays with it. */
function withHeader(rows: Rows, header: number): Top {
  return { header, rows: header + (isRule(rows[header + 1]) ? 2 : 1) };
}

function isRule(row: readonly string[] = []): boolean {
  return row.some((cell) => cell.includes('--')) && row.every((cell) => /^[-:=+]*$/.test(cell));
}

function firstTableRow(rows: Rows, width: number): number {
  const isTitle = (row: readonly string[]): boolean =>
    filledCells(row) === 0 ||
    (width > 1 && ((filledCells(row) === 1 && row[0] !== '') || /^# /.test(row[0])));
  const first = rows.findIndex((row) => !isTitle(row));
  if (first < 0) return rows.length;
  // Short rows, such as `Account,1234`, are titles too if a full row of names follows them.
  const full = rows.findIndex((row, i) => i >= first && filledCells(row) >= Math.min(width, 3));
  const followsTitles = full > first && full < MAX_TITLE_ROWS;
  return followsTitles && headerEvidence(rows[full], rows.slice(full + 1)) >= 1 ? full : first;
}

/** Above 0 if the row reads as names for the columns below it, below 0 if it reads as one of their rows. */
function headerEvidence(row: readonly string[], below: Rows): number {
  if (isRule(below[0])) return 1;
  const votes = row.map((cell, i) => vote(cell, below.map((other) => other[i]).filter(Boolean)));
  // Figures may be names, as years are, but only after a first cell that is one.
  const years = row.filter((cell) => /^(?:19|20)\d\d$/.test(cell)).length;
  return votes.reduce((sum, one) => sum + one, 0) + (years > 1 && votes[0] > 0 ? years : 0);
}

function vote(cell: string, column: readonly string[]): number {
  if (cell === '') return 0;
  if (FIGURE.test(cell) || /^(?:n\/?a|nan|null|none|-+)$/i.test(cell)) return -1;
  if (COMMON_NAME.test(cell.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))) return column.includes(cell) ? 0 : 0.5;
  if (column.includes(cell)) return -0.5;
  if (mostly(column, (value) => FIGURE.test(value))) return 1;
  for (const trait of [/\d/, /[@/]/]) {
    if (mostly(column, (value) => trait.test(value))) return trait.test(cell) ? -0.25 : 0.5;
  }
  return 0;
}
