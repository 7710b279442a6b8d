import { grammarOf } from '../notation/grammar';
import { delimiterOf } from '../notation/header';
import { isOpener, splitCells } from '../notation/lines';
import { keepsLines, namesFields } from '../options';
import type { RangePlan } from '../plan';
import { hasDirectives, type NotationSource, type TableSource } from '../source';
import { cellOf, Cells } from '../table/cells';

/** The name of what follows each range, if anything does. */
export function detailName({ op, options }: RangePlan): string | undefined {
  if (op === 'compare') return 'inputs';
  if (op === 'lanes') return 'lane';
  return options.count ? 'count' : undefined;
}

/** What stands before that: a tab, or the delimiter of a table whose fields were named. */
export function detailJoiner({ model, options }: RangePlan): string {
  return model.form === 'table' && namesFields(options) ? model.notation.joiner : '\t';
}

/** The first input's header, made to fit the columns of the result. */
export function headingOf(plan: RangePlan): readonly string[] {
  const [first] = plan.sources;
  const { header } = first;
  const names = header.at(-1);
  const detail = detailName(plan);
  if (hasDirectives(first) && !keepsLines(plan.op)) return [];
  if (names === undefined || (hasDirectives(first) && !names.startsWith('#CHROM'))) return header;
  if (first.form !== 'table' && isOpener(names)) return detail ? [] : header;
  const isWhole = keepsLines(plan.op) || first.form === 'log';
  const kept = isWhole
    ? names
    : first.form === 'table'
      ? columnNames(names, first, plan)
      : keptNames(names, first, plan);
  return [
    ...header.slice(0, -1),
    ...(kept === undefined ? [] : [detail ? kept + detailJoiner(plan) + detail : kept]),
  ];
}

function columnNames(line: string, table: TableSource, { op }: RangePlan): string | undefined {
  const { delimiter, groups, start, end, aggregates, format, names = [] } = table;
  const cells = new Cells(delimiter).cutText(line);
  if (op === 'expand' && end !== undefined) return undefined;
  // A title that names no columns stays as it is.
  if (cells.count <= Math.max(start, end ?? 0)) return line;
  const nameOf = (field: number, suffix = ''): string =>
    cellOf((names[field] ?? '') + suffix, delimiter, cells.isQuoted(field));
  const before = format ? 1 : groups.length;
  const kept = [
    ...groups.slice(0, before),
    start,
    ...(end === undefined ? [] : [end]),
    ...groups.slice(before),
  ];
  const added = aggregates.map(({ field, how, isImplied }) => nameOf(field, isImplied ? '' : `_${how}`));
  return (
    (table.hasCommentedNames ? '#' : '') +
    [...kept.map((field) => nameOf(field)), ...added].join(table.notation.joiner)
  );
}

function keptNames(
  names: string,
  { syntax, firstRow = '' }: NotationSource,
  { op, joinsText }: RangePlan,
): string | undefined {
  const row = grammarOf(syntax)(firstRow);
  const delimiter = delimiterOf(names);
  if (op === 'expand' && row && splitCells(row.start + row.separator + row.end, delimiter).length > 1)
    return undefined;
  if (!row?.extra || joinsText) return names;
  const printed = firstRow.slice(0, firstRow.length - row.extra.length - row.comment.length);
  return splitCells(names, delimiter).slice(0, splitCells(printed, delimiter).length).join(delimiter);
}
