import { quote } from '../format';
import { isNumber } from '../orders/number';
import { commonest, filledCells, parseRows, type Row } from './cells';

/** On a tie the earlier wins: a comma inside a cell is far more common than a tab or a semicolon. */
const CANDIDATES = ['\t', ';', ',', '|'];
/** Enough rows to outvote titles and ragged rows. */
export const SAMPLE_ROWS = 100;

/** The delimiter that cuts the rows most evenly, or undefined if the text has a single column. */
export function detectDelimiter(sample: string): string | undefined {
  let best: string | undefined;
  let bestScore = 0;
  for (const delimiter of CANDIDATES) {
    const score = evenness(filledRows(sample, delimiter));
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** One column of numbers such as `1,5` under a heading, which no comma divides. */
export function isColumnOfDecimals(sample: string): boolean {
  const [heading, ...values] = filledRows(sample, '\t').map(({ cells }) => cells.join('\t'));
  const hasHeading = values.length > 0 && !heading.includes(',') && !isNumber(heading);
  return hasHeading && values.every(isNumber) && values.some((value) => value.includes(','));
}

/** For a text that has no table's name: only rows that are all alike make it one. */
export function looksLikeTable(sample: string): boolean {
  const delimiter = detectDelimiter(sample);
  if (delimiter === undefined) return false;
  const rows = filledRows(sample, delimiter);
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim() !== '');
  const even = rows.every(({ cells, strayQuote }) => cells.length === rows[0].cells.length && !strayQuote);
  if (rows.length < 2 || !even || rows.every(({ cells }) => filledCells(cells) < 2)) return false;
  if (delimiter === '\t') return lines.some((line) => !line.startsWith('\t'));
  // Prose and code put a space after the mark, or end their lines with it.
  const isProse = (line: string): boolean =>
    line.includes(`${delimiter} `) || line.trimEnd().endsWith(delimiter);
  const isAmount = (line: string): boolean =>
    isNumber(line.trim()) || /^\W{0,3}\d[\d.]*(?:,\d+)+(?:\.\d+)?(?:\s|\W*$)/.test(line);
  return delimiter === '|' || (!lines.every(isProse) && !(delimiter === ',' && lines.every(isAmount)));
}

export function describeDelimiter(delimiter: string): string {
  const names: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'pipes' };
  return `separated by ${names[delimiter] ?? quote(delimiter)}`;
}

/** Why a header that was read as one cell differs from the `expected` one, if its delimiter is the cause. */
export function otherDelimiter(
  columns: readonly string[],
  expected: readonly string[] = [],
): string | undefined {
  const own = columns.length === 1 && expected.length > 1 ? detectDelimiter(columns[0]) : undefined;
  return (
    own &&
    `Its cells are ${describeDelimiter(own)}, unlike those of the first table. Save both with one delimiter.`
  );
}

function filledRows(sample: string, delimiter: string): Row[] {
  return parseRows(sample, delimiter, SAMPLE_ROWS).filter(({ cells }) => filledCells(cells) > 0);
}

function evenness(rows: readonly Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const usual = commonest(widths);
  const even = widths.filter((width) => width === usual).length;
  const strays = rows.filter(({ strayQuote }) => strayQuote).length;
  // A mark that neither the first row nor a third of the rows have is text.
  if (rows[0]?.cells.length === 1 && 3 * widths.length < rows.length) return 0;
  // That a row is cut at all counts most, since rows may be ragged.
  return (2 * widths.length + even - Math.min(strays, widths.length)) / Math.max(rows.length, 1);
}
