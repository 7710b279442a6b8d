import type { Dialect } from '../kinds/domain';
import { DIALECTS, type DialectName } from '../kinds/table';
import type { RangeKind } from '../options';
import { grammarOf, isColumnSeparator, isPair, OPEN_END, type Parts, type Syntax } from './grammar';
import { splitCells } from './lines';

export const DELIMITERS = ['\t', ',', ';', '|'];

/** Tables put at most a few columns of names before a range. Each more is another reading to try. */
export const MAX_LABEL_COLUMNS = 8;

type Layout = Pick<Syntax, 'delimiter' | 'label'>;

export interface Hints {
  readonly kind?: RangeKind;
  /** Where a header row says that the range stands. */
  readonly layout?: Layout;
  readonly hasHeader?: boolean;
}

/** A syntax, and the lines that it reads, up to the first that it cannot. */
export interface Attempt {
  readonly syntax: Syntax;
  readonly rows: readonly Parts[];
}

/**
 * The syntax that reads the most lines, and of those the one that finds the most ranges with two ends.
 * Undefined if none reads even the first line.
 */
export function bestSyntax(lines: readonly string[], hints: Hints = {}): Attempt | undefined {
  let best: Attempt | undefined;
  const pairs = ({ rows }: Attempt): number => rows.filter(isPair).length;
  for (const syntax of candidates(lines[0] ?? '', hints)) {
    const attempt = tryOn(lines, syntax, hints);
    const lead = attempt.rows.length - (best?.rows.length ?? 0);
    if (lead > 0 || (best && lead === 0 && pairs(attempt) > pairs(best))) best = attempt;
    if (
      best?.rows.length === lines.length &&
      best.rows.every((row) => isPair(row) || !(row.extra || row.label))
    )
      break;
  }
  return best;
}

function* candidates(line: string, { kind, layout }: Hints): Generator<Syntax> {
  const names = (Object.keys(DIALECTS) as DialectName[]).filter(
    (name) => (!kind || DIALECTS[name].kind === kind) && searchValue(line, DIALECTS[name]) >= 0,
  );
  for (const { delimiter, label } of [...(layout ? [layout] : []), ...layouts(line)]) {
    for (const dialect of names) {
      // This spares compiling a grammar that cannot match.
      if (label === undefined && /^[a-z]/i.test(line) && searchValue(line, DIALECTS[dialect]) > 0) continue;
      if (dialect === 'bed' && label !== 1) continue;
      // A free label before integers may end at a colon already.
      if (label === 'owner' && DIALECTS[dialect].plainNumbers) continue;
      yield {
        dialect,
        delimiter,
        label,
        tagged: DIALECTS[dialect].plainNumbers || DIALECTS[dialect].kind === 'hex',
      };
    }
  }
}

function searchValue(line: string, { pattern, blockPattern }: Dialect): number {
  return line.search(new RegExp(blockPattern ? `${pattern}|${blockPattern}` : pattern, 'i'));
}

function* layouts(line: string): Generator<Layout> {
  yield {};
  for (const delimiter of DELIMITERS) {
    const most = Math.min(splitCells(line, delimiter).length - 1, MAX_LABEL_COLUMNS);
    for (let label = 1; label <= most; label++) yield { delimiter, label };
  }
  yield { delimiter: ' ', label: 1 };
  yield { label: 'free' };
  if (line.includes(':')) yield { label: 'owner' };
  if (line.includes('\t')) yield { delimiter: '\t' };
}

function tryOn(lines: readonly string[], syntax: Syntax, hints: Hints): Attempt {
  const grammar = grammarOf(syntax);
  const dialect: Dialect = DIALECTS[syntax.dialect];
  const believable = believer(syntax, dialect, hints);
  const rows: Parts[] = [];
  for (const line of lines) {
    const parts = grammar(line);
    if (!parts || !believable(parts, rows[0] ?? parts)) break;
    rows.push(parts);
  }
  const implausible = !hints.kind && dialect.plausible?.(valuesOf(rows)) === false;
  // "apples 3" is a sentence more often than a labelled value, and a column of starts holds no labels.
  const mayLabelValues = hints.layout
    ? hints.layout.label === syntax.label
    : hints.hasHeader || !dialect.plainNumbers;
  const onlyWordsAndValues = syntax.label && !mayLabelValues && !rows.some(isPair);
  return {
    syntax: { ...syntax, tagged: rows.some((row) => row.tag) },
    rows: implausible || onlyWordsAndValues ? [] : rows,
  };
}

/** Tells a row from what only happens to match, such as a list of ranges whose first is taken for a label. */
function believer(syntax: Syntax, dialect: Dialect, hints: Hints): (row: Parts, first: Parts) => boolean {
  if (!syntax.label)
    return (row) => !syntax.delimiter || hints.layout !== undefined || !isColumnSeparator(row.separator);
  if (syntax.label === 'owner') {
    // Digits before a colon are more likely a part of a faulty address or time.
    return ({ label, start }) => !(start.includes(':') && /^[\da-f:]+$/i.test(label));
  }
  const unlabelled = grammarOf({ dialect: syntax.dialect });
  return (row, first) => {
    // A word in the column of the starts is a fault, and no part of the label.
    if (row.label.split('\t').length !== first.label.split('\t').length) return false;
    const inColumns = isColumnSeparator(row.separator) && !row.open;
    const inBlankColumns = inColumns && /^[\s"]+$/.test(row.joiner + row.separator);
    if (dialect.kind === 'bed' && !hints.kind && !inBlankColumns) return false;
    if (!isPair(row) && isColumnSeparator(first.separator)) return false;
    if (syntax.delimiter === ' ' && row.extra && !inColumns) return false;
    if (hints.layout ? hints.layout.label === syntax.label : hints.hasHeader && syntax.delimiter) return true;
    // Chromosomes may be plain numbers.
    if (/^\d+$/.test(row.label) && inBlankColumns) return true;
    return !unlabelled(splitCells(row.label, syntax.delimiter ?? ' ')[0] ?? '');
  };
}

export function valuesOf(rows: readonly Parts[]): string[] {
  return rows.flatMap((row) => [row.start, row.end]).filter((value) => !OPEN_END.test(value));
}
