import type { RangeKind } from '../options';
import { isPair, type Parts } from './grammar';
import { splitCells, splitComment } from './lines';
import { bestSyntax } from './syntax';

/** What stands around and between the entries of a list in one line. */
export interface ListFrame {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
}

export interface List extends ListFrame {
  readonly entries: readonly string[];
}

/** Enough entries to tell a list from a row. */
const TELLING_ENTRIES = 20;

/** `ports = `, `"allow": ` or `Pages `. */
const NAME = /^\s*(?:[^\d\s[("'][^=,[(]{0,80}=\s*|["']?[a-z_][\w .-]{0,80}["']?:\s+|(?:\p{L}+\.? ){1,8})/iu;
const WRAPPED = /^([[({]\s*|["'])(.*)([\])}"'])$/s;
/** "1,000-2,000": no entry of a list begins with a zero like that. */
const GROUPED_PAIR = /^(?=.*,0)\d{1,3}(?:,\d{3})*[^\d,]+\d{1,3}(?:,\d{3})+$/;

/** Reads an input's only line as a list, unless it is one range or one row of a table. */
export function listIn(line: string, kind?: RangeKind): List | undefined {
  const reading = (lines: readonly string[]): readonly Parts[] | undefined => {
    const rows = bestSyntax(lines, { kind })?.rows ?? [];
    return rows.length === lines.length ? rows : undefined;
  };
  const cleanly = (lines: readonly string[]): readonly Parts[] | undefined => {
    const rows = reading(lines.slice(0, TELLING_ENTRIES));
    return rows?.some((row) => row.extra) ? undefined : rows;
  };
  const whole = reading([line])?.[0];
  // In "1,5;2,5" the semicolon parts two cells, so the commas belong to the numbers.
  const isEvident = whole && (whole.open || whole.separator.includes(';'));
  if ((isEvident && !whole.label && !whole.extra) || GROUPED_PAIR.test(line.trim())) return undefined;

  const commas = split(line, ',');
  const isAssigned = /[=:]\s/.test(commas?.opening ?? '');
  if (
    commas &&
    (!whole || isAssigned || cleanly(commas.entries) || cleanly(splitCells(line, ',').slice(0, 1)))
  )
    return commas;
  return [split(line, ';'), split(line, ' ')].find((list) => {
    const rows = list && cleanly(list.entries);
    // Three numbers with tabs between them are a row of a BED file.
    const isRow = line.includes('\t') && list?.separator.trim() === '' && !rows?.some(isPair);
    return rows && !isRow && (!whole || whole.extra || whole.label);
  });
}

function split(line: string, delimiter: string): List | undefined {
  const code = splitComment(line)[0].trimEnd();
  let from = NAME.exec(code)?.[0].length ?? 0;
  // In "Mon 9:00-10:00, Tue 9:00-11:00" each entry has a label, and the list has no name.
  if (from === 0 || NAME.test(splitCells(code.slice(from), delimiter)[1] ?? '')) from = code.search(/\S|$/);
  let to = code.length - (/[,;]$/.test(code) ? 1 : 0);
  let cells = splitCells(code.slice(from, to), delimiter);
  const wrapped = WRAPPED.exec(code.slice(from, to));
  const isWrapped = wrapped !== null && (cells.length === 1 || /^'[^']*'$/.test(wrapped[0]));
  if (isWrapped) {
    from += wrapped[1].length;
    to = from + wrapped[2].trimEnd().length;
    cells = splitCells(code.slice(from, to), delimiter);
  }
  const entries = cells.map((cell) => cell.trim()).filter(Boolean);
  if (entries.length < (isWrapped && /^[[{]/.test(wrapped[1]) && delimiter === ',' ? 1 : 2)) return undefined;
  const spaced = cells.length === 1 || /^\s/.test(cells[1]);
  return {
    opening: line.slice(0, from),
    separator: delimiter + (spaced ? ' ' : ''),
    closing: line.slice(to),
    entries,
  };
}
