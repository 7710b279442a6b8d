// Whether an input is a table, and which of its columns are what.
import { findColumn } from '../../detect/columns';
import { RiffleError } from '../../errors';
import { DIALECTS, type DialectName } from '../kinds/table';
import { isColumnSeparator, isPair, type Parts } from '../notation/grammar';
import { hintsFrom } from '../notation/header';
import type { Sample } from '../notation/sample';
import { bestSyntax, MAX_LABEL_COLUMNS, type Attempt } from '../notation/syntax';
import { namesFields, type Field, type RangeOptions } from '../options';
import { columnOf, namesIn } from './columns';
import { detectFormat, FASTA_START, FORMATS } from './formats';
import { delimiterIn, gridOf, type Grid } from './grid';
import { namedPairs, type Pair } from './pair-names';
import { allPairs, fitOf, fitting, severalPairs, TELLING_ROWS } from './pairs';
import type { Table } from './table';

/** Names that make a pair are believed in spite of some reversed rows, which are then refused with their lines. */
const REVERSED_UNDER_NAMES = 0.5;
const CHROMOSOME = /chr|seq|contig|scaffold/i;

interface Setting {
  readonly options: RangeOptions;
  /** The first input must have the fields that are named. Another may be of any form. */
  readonly isFirst: boolean;
  /** The columns are needed, though no field is named. */
  readonly wantsColumns: boolean;
}

/** Undefined for an input that is better read as people write ranges. */
export function findTable(sample: Sample, { options, isFirst, wantsColumns }: Setting): Table | undefined {
  const { head, lines } = sample;
  const format = detectFormat(sample.name, [...head.slice(0, 1), ...lines.slice(0, 1)], options.kind);
  if (format === 'gff' || format === 'vcf') return annotationTable(head, format);
  const isNamed = namesFields(options);
  if (
    format === 'bed' &&
    (lines.length === 0 || /^\S+\s+\S*\d\S*\s+\S|(?:[\t,;].*){2}/.test(lines[0].trim()))
  )
    return bedTable(sample);
  if (head.length === 0 || (sample.list && !isNamed)) return undefined;
  const delimiter = delimiterIn(head);
  if (delimiter === ' ' && !isNamed) return undefined;

  const grid = gridOf(head, delimiter, namesIn(options), options.header);
  const given = givenEnds(grid, options, isFirst);
  if (given) return { grid, ...given, labels: 0 };
  if (grid.width < 3 && !isNamed) return undefined;
  const hints = { ...hintsFrom(sample.header.at(-1)), kind: options.kind };
  const written = bestSyntax(lines.slice(0, TELLING_ROWS), hints);
  if (written?.syntax.dialect === 'bed') {
    if (!isNamed && !(wantsColumns && areBareRows(written.rows))) return undefined;
    if (!isNamed || !grid.names || CHROMOSOME.test(grid.names[0]) || options.kind) return bedTable(sample);
  }
  const found = detectedEnds(grid, written, options);
  if (found) {
    // The columns before a start and an end that stand side by side are a label, as in any other line.
    const [start, end] = found;
    const isAsWritten =
      written !== undefined &&
      written.rows.every(isPair) &&
      (written.syntax.label ?? 0) === start &&
      end === start + 1;
    if (!isNamed && isAsWritten && !areBareRows(written.rows)) return undefined;
    return { grid, start, end, labels: end === start + 1 && start <= MAX_LABEL_COLUMNS ? start : 0 };
  }
  const needsColumns = options.group !== undefined || options.aggregate !== undefined || (isNamed && isFirst);
  const hasLabelColumns =
    wantsColumns && written?.syntax.delimiter === delimiter && areBareRows(written.rows, false);
  const table = (needsColumns || hasLabelColumns) && written && writtenEnds(grid, written);
  if (table || !needsColumns || grid.rows.length === 0) return table || undefined;
  throw new RiffleError('input', 'No columns of this input look like the start and the end of a range.', {
    remedy: { option: 'start', advice: 'Name them with %s and the same option for the end.' },
  });
}

/** Whether rows are cells and nothing else. Indentation, padding, trailing commas and comments need the grammar. */
export function areBareRows(rows: readonly Parts[], needsTwoCells = true): boolean {
  // A comma at the end of only some rows is an empty last cell.
  const haveCommas = rows.length > 0 && rows[0].comma !== '' && rows.every(({ extra }) => !extra);
  return (
    !haveCommas &&
    rows.every(({ lead, joiner, quote, open, separator, unquote, comment }) => {
      const isTwoCells =
        !open && isColumnSeparator(separator) && (quote + separator + unquote).split('"').length % 2 === 1;
      const isPadded = [joiner, separator].some((mark) => /^"?\s+[\s,;|]/.test(mark));
      return !lead && !comment.trim() && !isPadded && (isTwoCells || !needsTwoCells);
    })
  );
}

/** Comments and a browser's settings are no header here, though `#chrom` may name the columns. */
export function bedTable({ head, lines, header, bodyFrom, asides }: Sample): Table {
  const delimiter = ['\t', ' ', ',', ';'].find((mark) => lines[0]?.trim().split(mark).length > 2) ?? '\t';
  const { names } = gridOf(head, delimiter, [], bodyFrom || undefined);
  const body = gridOf(lines, delimiter, [], 0);
  const grid = { ...body, names, header, bodyFrom, asides, hasLongRows: false };
  return { grid, format: 'bed', start: FORMATS.bed.start, end: FORMATS.bed.end, labels: 1 };
}

function annotationTable(head: readonly string[], format: 'gff' | 'vcf'): Table {
  const below = head.findIndex((line) => !/^(?:#|track |browser |\s*$)/.test(line) || FASTA_START.test(line));
  const bodyFrom = below < 0 ? head.length : below;
  const header = head.slice(0, bodyFrom).filter((line) => !/^(?:###)?\s*$/.test(line));
  const tail = head.findIndex((line) => FASTA_START.test(line));
  const body = head.slice(bodyFrom, tail < 0 ? undefined : tail).filter((line) => /^[^#\s]/.test(line));
  const rows = body.slice(0, TELLING_ROWS).map((line) => line.split('\t'));
  const names = header
    .findLast((line) => line.startsWith('#CHROM'))
    ?.slice(1)
    .split('\t');
  const width = Math.max(FORMATS[format].names.length, names?.length ?? 0);
  const grid = { delimiter: '\t', header, bodyFrom, asides: [], names, rows, firstRow: body[0], width };
  return { grid, format, start: FORMATS[format].start, end: FORMATS[format].end, labels: 1 };
}

function givenEnds(
  grid: Grid,
  { start, end, kind }: RangeOptions,
  isFirst: boolean,
): Pick<Table, 'start' | 'end'> | undefined {
  if (start === undefined) return undefined;
  const isThere = (field: Field): boolean =>
    typeof field === 'number' ? field <= grid.width : findColumn(grid.names ?? [], field) >= 0;
  if (!isFirst && !(isThere(start) && isThere(end ?? start))) return undefined;
  const [first, last] = [columnOf(start, grid), columnOf(end ?? start, grid)];
  const isOther =
    !isFirst && typeof start === 'number' && first !== last && !fitOf(grid.rows, [first, last], kind);
  return isOther ? undefined : { start: first, end: first === last ? undefined : last };
}

/** By the header's names, else by the values. Plain numbers in order prove little, so they count last. */
function detectedEnds(grid: Grid, written: Attempt | undefined, options: RangeOptions): Pair | undefined {
  const first = written?.rows[0];
  const isWrittenPair = first !== undefined && isPair(first);
  const isInOneCell = isWrittenPair && (first.open !== '' || !isColumnSeparator(first.separator));
  const hasNames = grid.names && (!grid.hasCommentedNames || !isWrittenPair || namesFields(options));
  const isPlain = (dialect: DialectName): boolean => DIALECTS[dialect].plainNumbers === true;
  const taken = [options.group ?? []].flat().map((field) => columnOf(field, grid));

  const named = hasNames ? namedPairs(grid.names) : [];
  let fits = fitting(grid, named, REVERSED_UNDER_NAMES, options.kind);
  if (fits.length === 0 && !isInOneCell && (hasNames ? grid.width > 3 || !isWrittenPair : !isWrittenPair)) {
    const all = fitting(grid, allPairs(grid, taken), 0, options.kind);
    // Two addresses in a row are more often a source and a destination.
    fits = all.filter(({ dialect }) => !isPlain(dialect) && dialect !== 'ip');
    if (fits.length === 0 && hasNames && (!written || isPlain(written.syntax.dialect)))
      fits = all.filter(({ dialect }) => isPlain(dialect));
  }
  if (fits.length > 1) throw severalPairs(grid, fits);
  // Names are believed even if no row fits them, so that the first faulty row is reported.
  const startsWithValue = ([start]: Pair): boolean =>
    grid.rows.length === 0 || /^\d/.test(grid.rows[0][start] ?? '');
  return fits.at(0)?.pair ?? (isInOneCell ? undefined : named.find(startsWithValue));
}

/** The columns in which the grammar found the range. */
function writtenEnds(grid: Grid, { syntax, rows: [row] }: Attempt): Table | undefined {
  const cells = grid.rows[0] ?? [];
  const labels = syntax.delimiter === grid.delimiter && typeof syntax.label === 'number' ? syntax.label : 0;
  const start = syntax.label && !labels ? cells.findIndex((cell) => cell.includes(row.start)) : labels;
  if (cells[start] === row.start && row.end && cells[start + 1] === row.end)
    return { grid, start, end: start + 1, labels: start };
  const range = row.open + row.start + row.separator + row.end + row.close;
  return cells[start] === range ? { grid, start, labels: start } : undefined;
}
