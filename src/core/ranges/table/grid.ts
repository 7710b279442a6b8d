import { commonest, filledCells } from '../../detect/cells';
import { findColumn } from '../../detect/columns';
import { passedOver } from '../notation/lines';
import type { Top } from '../notation/top';
import { Cells, lastLineOfRow } from './cells';
import { namedPairs } from './pair-names';

/** Title rows take a few lines at most. */
const MAX_TOP_ROWS = 30;
const LIKE_A_VALUE = /^\W{0,3}\d|^[\da-f]*:[\da-f]*:|^[a-z]{3,9} \d\d?,? \d{4}/i;

/** The top of an input, taken as a table. */
export interface Grid extends Top {
  readonly delimiter: string;
  readonly names?: readonly string[];
  /** The names stand in a line that starts with `#`. */
  readonly hasCommentedNames?: boolean;
  readonly rows: readonly (readonly string[])[];
  readonly firstRow?: string;
  readonly width: number;
  readonly hasLongRows?: boolean;
}

interface Row {
  readonly text: string;
  readonly cells: string[];
  /** The index of the line after it. */
  readonly next: number;
  readonly isComment: boolean;
}

/** `wanted` are names that the header is known to hold, and `header` is its length, if that is given. */
export function gridOf(
  lines: readonly string[],
  delimiter: string,
  wanted: readonly string[],
  header?: number,
): Grid {
  const all = rowsOf(lines, delimiter);
  const uncommented = all.filter(({ isComment }) => !isComment);
  const usual = commonest(uncommented.map(({ cells }) => cells.length));
  const top =
    header === undefined ? all.slice(0, topLength(all, usual)) : all.filter(({ next }) => next <= header);
  const naming = namingRow(top, usual, wanted) ?? (header ? top.at(-1) : undefined);
  const bodyFrom = header ?? naming?.next ?? 0;
  // Under a header, a label may start with #.
  const isRow = ({ isComment, cells }: Row): boolean =>
    !isComment ||
    (bodyFrom > 0 && delimiter !== ' ' && cells.length === usual && cells.slice(1).some(isLikeValue));
  const body = all.filter((row) => row.next > bodyFrom && isRow(row));
  const above = lines.slice(0, bodyFrom);
  const isHeader = (line: string, index: number): boolean =>
    header !== undefined || index === bodyFrom - 1 || !passedOver(line);
  return {
    delimiter,
    names: naming?.cells.map((cell, i) => (i === 0 && naming.isComment ? cell.replace(/^#+\s*/, '') : cell)),
    hasCommentedNames: naming?.isComment,
    header: above.filter(isHeader),
    asides: above.filter((line, index) => !isHeader(line, index)),
    bodyFrom,
    rows: body.map(({ cells }) => cells),
    firstRow: body[0]?.text,
    width: Math.max(naming?.cells.length ?? 0, ...body.map(({ cells }) => cells.length)),
    hasLongRows: all.some(({ text }) => text.includes('\n')),
  };
}

/** The delimiter that cuts the most lines into the same number of cells. A blank, if none does. */
export function delimiterIn(lines: readonly string[]): string {
  const sample = lines.filter((line) => !passedOver(line)).slice(0, MAX_TOP_ROWS);
  // Commas come last, since they are also found inside numbers and names.
  const scored = ['\t', ';', '|', ','].map((delimiter) => {
    const counts = rowsOf(sample, delimiter).map(({ cells }) => cells.length);
    const usual = commonest(counts);
    const share = counts.filter((count) => count === usual).length / counts.length;
    return {
      delimiter,
      score: usual < 2 ? 0 : share + (usual > 2 ? 0.1 : 0) + (delimiter === '\t' ? 0.5 : 0),
    };
  });
  const best = scored.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score > 0 ? best.delimiter : ' ';
}

function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  const cells = new Cells(delimiter);
  const rows: Row[] = [];
  for (let first = 0, next = 0; first < lines.length; first = next) {
    const isOneLine = delimiter === ' ' || passedOver(lines[first]);
    next = Math.max(first, isOneLine ? first : lastLineOfRow(lines, first, delimiter)) + 1;
    const text = lines.slice(first, next).join('\n');
    const row = { text, cells: cells.cutText(text).texts(), next, isComment: passedOver(text) === 'comment' };
    if (filledCells(row.cells) > 0) rows.push(row);
  }
  return rows;
}

function isLikeValue(cell: string): boolean {
  return LIKE_A_VALUE.test(cell);
}

/** How many rows come before the first that is surely data: most of its cells are filled, and it names nothing. */
function topLength(rows: readonly Row[], width: number): number {
  const last = rows.at(-1)?.cells ?? [];
  const namesEnds = (cells: string[]): boolean =>
    namedPairs(cells).some((pair) =>
      pair.every((index) => isLikeValue(last[index] ?? '') && !isLikeValue(cells[index])),
    );
  const isData = ({ cells, isComment }: Row): boolean =>
    !isComment &&
    filledCells(cells) >= Math.min(width, 3, Math.max(2, width - 1)) &&
    cells.some(isLikeValue) &&
    !namesEnds(cells);
  const first = rows.findIndex(isData);
  return first < 0 ? Math.min(rows.length, MAX_TOP_ROWS) : first;
}

function namingRow(top: readonly Row[], width: number, wanted: readonly string[]): Row | undefined {
  const full = top.filter(({ cells }) => 2 * filledCells(cells) > width);
  const plain = ({ cells }: Row): string[] => cells.map((cell) => cell.replace(/^#+\s*/, ''));
  const tests = [
    (row: Row) => wanted.length > 0 && wanted.every((name) => findColumn(plain(row), name) >= 0),
    (row: Row) => namedPairs(plain(row)).length > 0,
  ];
  const candidates = [
    ...full.filter((row) => !row.isComment),
    ...full.filter((row) => row.isComment && row.cells.length === width),
  ];
  const named = tests.map((test) => candidates.find(test)).find(Boolean);
  return named ?? full.find(({ cells, isComment }) => !isComment && !cells.some(isLikeValue));
}
