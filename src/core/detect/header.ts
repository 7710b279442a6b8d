import { commonest, filledCells } from './cells';
import { findColumn } from './columns';
import { headerEvidence, isRule, isUnitRow, type Rows } from './header-evidence';

/** How far down a header is searched for. */
const MAX_TITLE_ROWS = 30;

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
  // What looked like a title may be a header that names only its first column.
  if (first > 0 && rows[first - 1].length === width && headerEvidence(rows[first - 1], rows.slice(first)) > 0)
    return withHeader(rows, first - 1);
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

/** The rule under a Markdown table's header stays with it, and so does a row of units. */
function withHeader(rows: Rows, header: number): Top {
  const next = header + (isRule(rows[header + 1]) ? 2 : 1);
  const hasUnits = next < rows.length && isUnitRow(rows[next], rows.slice(next + 1));
  return { header, rows: next + Number(hasUnits), hasUnits };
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
