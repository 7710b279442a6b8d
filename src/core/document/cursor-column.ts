import { parseRows } from '../detect/cells';
import type { SortOptions } from '../options/options';
import { unitOf } from '../units/table';
import type { Document } from './document';
import { cursorMember } from './members';

/** The column of a table, from 0, in which the cursor stands. */
export function cursorColumn({ text, shift, context, structure, groups }: Document): number | undefined {
  const { delimiter = ',' } = structure.shape;
  if (!unitOf(structure.shape).isTable || context.cursor === undefined) return undefined;
  const cursor = Math.max(0, context.cursor - shift);
  let start = cursor === 0 ? 0 : text.lastIndexOf('\n', cursor - 1) + 1;
  // The row may have begun on an earlier line.
  const group = groups.find(({ start, end }) => start <= cursor && cursor < end);
  if (group) {
    start = group.start;
    for (let i = 0; start + group.wholes[i].length < cursor; i++) start += group.wholes[i].length + 1;
  }
  const before = text.slice(start, cursor);
  const [row] = [...parseRows(before, delimiter, 1), ...parseRows(`${before}"`, delimiter, 1)];
  const column = before === '' || !row ? 0 : row.cells.length - 1;
  // The rim of a Markdown table is no column.
  const hasRim = structure.columns ? structure.columns[0] === '' : /^\s*\|/.test(text);
  const first = hasRim && delimiter === '|' ? 1 : 0;
  const last = (structure.columns?.length ?? Infinity) - 1 - first;
  return Math.max(first, Math.min(column, last));
}

/** Without keys, a table is sorted by the column under the cursor, and JSON Lines by the member. */
export function withCursorKey<Options extends SortOptions>(document: Document, options: Options): Options {
  if (options.keys?.length) return options;
  const column = cursorColumn(document);
  const field = column === undefined ? cursorMember(document) : column + 1;
  return field === undefined ? options : { ...options, keys: [{ field }] };
}
