import { LF } from '../ascii';
import type { Context } from '../context';
import { formatList, pluralize } from '../format';
import type { SortOptions } from '../options/options';
import { tableKindOf } from '../syntax/language';
import { filledCells, parseRows } from './cells';
import { namedColumns } from './columns';
import { SAMPLE_ROWS, describeDelimiter, detectDelimiter, isColumnOfDecimals } from './delimiter';
import { columnsOutside, skipRecords, type Structure } from './head';
import { detectTop, namingRow, type Top } from './header';

export function readTable(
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

function describeTop({ rows, header, hasUnits }: Top): string {
  const titles = header ?? rows;
  const kept = [
    ...(titles > 0 ? [pluralize(titles, 'title row')] : []),
    ...(header === undefined ? [] : [titles > 0 ? 'the header' : 'header']),
    ...(hasUnits ? ['its row of units'] : []),
  ];
  return kept.length > 0 ? `${formatList(kept, 'and')} kept on top` : 'no header';
}
