import { failedCell, isOpener, splitCells } from './lines';
import { DELIMITERS, type Hints } from './syntax';

/** Title rows and opening brackets take a few lines at most. */
const MAX_HEADER_LINES = 10;

const START_COLUMN = /^(?:chrom|range|ip)?.?(?:start|begin|from|first|low|min|check.?in)|\bstart$|_start$/i;
const COLUMN_WORD =
  /(?<![a-z.-])(?:start|end|from|(?:range|interval|port|page|ip|cidr|network|subnet|block|date|time|period|slot|value|id)s?|(?:address|prefix)(?:es)?)(?![a-z.-])/i;

/**
 * How many of the first lines are title rows, column names or the opening of a list. A stray word is none
 * of these, so that it stays an error.
 */
export function headerLength(lines: readonly string[]): number {
  const top = lines.slice(0, MAX_HEADER_LINES);
  const firstValue = top.findIndex((line) => /^\W*\d/.test(line) && !isOpener(line));
  return (
    top
      .slice(0, firstValue < 0 ? undefined : firstValue)
      .findLastIndex((line, i) => isOpener(line) || namesColumns(line, lines[i + 1] ?? '')) + 1
  );
}

function namesColumns(line: string, next: string): boolean {
  if (/(?<!\w)\d|::/.test(line) || failedCell(line)) return false;
  const delimiter = delimiterOf(line);
  const cells = splitCells(line, delimiter).length;
  return (
    COLUMN_WORD.test(line) || (cells > 1 && /\d/.test(next) && cells === splitCells(next, delimiter).length)
  );
}

export function delimiterOf(header: string): string {
  return DELIMITERS.find((delimiter) => splitCells(header, delimiter).length > 1) ?? ' ';
}

/** Under the names of a table's columns, a row whose label starts with `#` is not a comment. */
export function isHashRow(line: string, names = ''): boolean {
  const delimiter = delimiterOf(names);
  const [heads, cells] = [names, line].map((text) => splitCells(text, delimiter));
  const hasLabels = delimiter !== ' ' && !START_COLUMN.test(heads[0]);
  return hasLabels && line[0] === '#' && cells.length === heads.length && /\d/.test(cells.slice(1).join());
}

/** What the names of the columns say about where the range stands. */
export function hintsFrom(header: string | undefined): Hints {
  if (header === undefined || isOpener(header)) return {};
  const delimiter = delimiterOf(header);
  const start = splitCells(header, delimiter).findIndex((cell) =>
    START_COLUMN.test(cell.replaceAll('"', '').trim()),
  );
  return { hasHeader: true, layout: start < 0 ? undefined : { delimiter, label: start || undefined } };
}
