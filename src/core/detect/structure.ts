import { LF } from '../ascii';
import type { Context } from '../context';
import { pluralize } from '../format';
import { countLines } from '../lines';
import type { SortOptions } from '../options/options';
import { syntaxOf, tableKindOf } from '../syntax/language';
import { unclosedQuote } from '../units/rows';
import { boundariesOf, unitOf, type Shape } from '../units/table';
import { decodeUtf8 } from '../utf8';
import { filledCells, parseRows } from './cells';
import { namedColumns } from './columns';
import { SAMPLE_ROWS, describeDelimiter, detectDelimiter, isColumnOfDecimals } from './delimiter';
import { detectTop, namingRow, type Top } from './header';
import { detectUnit, statedUnit } from './unit';

/** What is detected rests on the whole lines that begin in this many bytes, however long the head is. */
const SAMPLE_BYTES = 32 * 1024;
/** But on no fewer lines than show a title, a header and some rows. */
const MIN_SAMPLE_LINES = 8;

export interface Structure {
  readonly shape: Shape;
  /** How many bytes stay on top: a `sep=` line, title rows, the header, a log's banner. */
  readonly bodyStart: number;
  /** The header's names. Empty for an empty text, and absent where there is no header. */
  readonly columns?: readonly string[];
  /** The records are source code or settings. */
  readonly code?: boolean;
  readonly notes: readonly string[];
}

/**
 * Settles the unit, the delimiter and what stays on top, from a text's first bytes. Undefined: the head is
 * not `complete` and is too short. A header of blocks, paragraphs or items is left to whoever cuts them.
 */
export function readStructure(
  head: Uint8Array,
  complete: boolean,
  options: SortOptions,
  context: Context,
): Structure | undefined {
  let unit = statedUnit(options, context);
  let sample = '';
  if (unit === undefined || unitOf({ unit }).isTable) {
    const end = sampleEnd(head, complete);
    if (end < 0) return undefined;
    sample = decodeUtf8(head, 0, end);
    unit ??= detectUnit(sample, options, context);
  }
  const shape = { unit, delimiter: options.delimiter };
  const { isTable, streaming, followsSyntax = false } = unitOf(shape);
  if (isTable) return readTable(head, complete, sample, options, context);
  const first = streaming?.firstRecord?.(head, complete);
  if (first !== undefined) return readBanner(head, complete, shape, first, options.header ?? 0);
  if (streaming) return readLines(head, complete, shape, options, context);
  const code = followsSyntax && syntaxOf(context).kind !== 'prose';
  return { shape, bodyStart: 0, code, notes: [] };
}

/** Holds the later inputs of one job to the unit of the first. Each finds its own header. */
export function optionsForFurtherInputs<Options extends SortOptions>(
  options: Options,
  first: Structure,
): Options {
  return { ...options, ...first.shape };
}

function sampleEnd(head: Uint8Array, complete: boolean): number {
  let end = 0;
  for (let lines = 0; end < SAMPLE_BYTES || lines < MIN_SAMPLE_LINES; lines++) {
    end = head.indexOf(LF, end) + 1;
    if (end === 0) return complete ? head.length : -1;
  }
  return end;
}

function readTable(
  head: Uint8Array,
  complete: boolean,
  sample: string,
  options: SortOptions,
  context: Context,
): Structure | undefined {
  const [declaration = '', declared] = /^"?sep=([^"\r\n])"?[,;\t]*\r?\n/i.exec(sample) ?? [];
  const text = sample.slice(declaration.length);
  const delimiter = options.delimiter ?? declared ?? tableDelimiter(text, context);
  const shape = { unit: 'csv', delimiter } as const;
  const rows = parseRows(text, delimiter, SAMPLE_ROWS).map(({ cells }) => cells);
  const top = tableTop(rows, options, context);
  const bodyStart = skipRecords(head, complete, shape, declaration ? head.indexOf(LF) + 1 : 0, top.rows);
  if (bodyStart === undefined) return undefined;
  // A quote that the header leaves open hides every name.
  if (rows.length === 0 && skipRecords(head, complete, shape, bodyStart, 1) === undefined) return undefined;

  const notes = [];
  if (options.delimiter === undefined && delimiter !== ',' && text.includes(delimiter)) {
    notes.push(describeDelimiter(delimiter));
  }
  if (options.header === undefined && !context.columns && rows.length > 0) notes.push(describeTop(top));
  const columns = top.header === undefined ? columnsOutside(text.trim() !== '', context) : rows[top.header];
  return { shape, bodyStart, columns, notes };
}

function columnsOutside(hasText: boolean, context: Context): readonly string[] | undefined {
  return context.columns ?? (hasText ? undefined : []);
}

function tableDelimiter(sample: string, context: Context): string {
  const usual = tableKindOf(context) === 'tsv' ? '\t' : ',';
  if (usual === '\t' && sample.includes(usual)) return usual;
  return isColumnOfDecimals(sample) ? ';' : (detectDelimiter(sample) ?? usual);
}

function tableTop(rows: readonly (readonly string[])[], options: SortOptions, context: Context): Top {
  const names = namedColumns(options);
  if (options.header === undefined) {
    if (context.columns) return { rows: 0 };
    return detectTop(rows, names, tableKindOf(context) !== undefined && (context.firstLine ?? 1) === 1);
  }
  const above = rows.slice(0, options.header);
  const last = above.findLastIndex((row) => filledCells(row) > 0);
  return { rows: options.header, header: last < 0 ? undefined : namingRow(above, names, last) };
}

function describeTop({ rows, header }: Top): string {
  const titles = header ?? rows;
  if (header === undefined) return titles > 0 ? `${pluralize(titles, 'title row')} kept on top` : 'no header';
  return `${titles > 0 ? `${pluralize(titles, 'title row')} and the ` : ''}header kept on top`;
}

function readLines(
  head: Uint8Array,
  complete: boolean,
  shape: Shape,
  options: SortOptions,
  context: Context,
): Structure | undefined {
  const names = namedColumns(options);
  const implied = options.header === undefined && names.length > 0 && !context.columns;
  const bodyStart = skipRecords(head, complete, shape, 0, implied ? 1 : (options.header ?? 0));
  if (bodyStart === undefined) return undefined;
  const rows = decodeUtf8(head, 0, bodyStart)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => (shape.delimiter ? line.split(shape.delimiter) : line.trim().split(/[ \t]+/)));
  const header =
    names.length > 0 && rows.length > 0 ? rows[namingRow(rows, names, rows.length - 1)] : undefined;
  const columns = header?.map((name) => name.trim()) ?? columnsOutside(head.length > 0, context);
  return { shape, bodyStart, columns, notes: implied && header ? ['header kept on top'] : [] };
}

/** The lines before the first stamp stay on top, and count towards the header. */
function readBanner(
  head: Uint8Array,
  complete: boolean,
  shape: Shape,
  first: number,
  header: number,
): Structure | undefined {
  if (first < 0) {
    const notes = head.length > 0 ? ['no line starts with a time stamp'] : [];
    return complete ? { shape, bodyStart: head.length, notes } : undefined;
  }
  const banner = countLines(head, 0, first);
  const bodyStart = skipRecords(head, complete, shape, first, header - banner);
  const notes =
    banner > header ? [`${pluralize(banner, 'line')} before the first time stamp kept on top`] : [];
  return bodyStart === undefined ? undefined : { shape, bodyStart, notes };
}

function skipRecords(
  head: Uint8Array,
  complete: boolean,
  shape: Shape,
  at: number,
  count: number,
): number | undefined {
  const boundaries = boundariesOf(shape);
  for (; count > 0 && (at < head.length || !complete); count--) {
    const end = boundaries.next(head, at, head.length, complete);
    if (end < 0 && complete) throw unclosedQuote(countLines(head, 0, at) + 1);
    if (end < 0) return undefined;
    at = end;
  }
  return at;
}
