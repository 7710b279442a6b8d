import type { Grammar } from './notation/grammar';
import { delimiterOf } from './notation/header';
import { isOpener, splitCells } from './notation/lines';
import { keepsLines } from './options';
import type { RangePlan } from './plan';

/** The name of what follows each range after a tab, if anything does. */
export function detailName({ op, options }: RangePlan): string | undefined {
  if (op === 'compare') return 'inputs';
  if (op === 'lanes') return 'lane';
  return options.count ? 'count' : undefined;
}

/** The input's header, made to fit the columns of the result. */
export function headingOf(plan: RangePlan, grammar: Grammar): readonly string[] {
  const names = plan.header.at(-1);
  const detail = detailName(plan);
  if (names === undefined || isOpener(names)) return detail ? [] : plan.header;
  const kept = keepsLines(plan.op) ? names : keptNames(names, plan, grammar);
  return [...plan.header.slice(0, -1), ...(kept === undefined ? [] : [detail ? `${kept}\t${detail}` : kept])];
}

function keptNames(names: string, { op, firstRow = '' }: RangePlan, grammar: Grammar): string | undefined {
  const row = grammar(firstRow);
  const delimiter = delimiterOf(names);
  if (op === 'expand' && row && splitCells(row.start + row.separator + row.end, delimiter).length > 1)
    return undefined;
  if (!row?.extra) return names;
  const printed = firstRow.slice(0, firstRow.length - row.extra.length - row.comment.length);
  return splitCells(names, delimiter).slice(0, splitCells(printed, delimiter).length).join(delimiter);
}
