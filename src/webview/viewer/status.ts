import { formatBytes, formatCount } from '../../core/format';
import type { ViewOutline } from '../../core/view';
import { element, span } from '../dom';
import { t } from '../host';
import { nameOf } from './columns';
import type { Grid } from './grid';
import type { Indexed } from './protocol';

/** The line under the grid, which says what is known of the file. */
export class Status {
  readonly root = element('footer');
  outline: ViewOutline | undefined;
  indexed: Indexed | undefined;
  /** False if the order was judged from a sample of the rows. */
  isOrderKnown = false;

  draw(grid: Grid): void {
    if (!this.outline || !this.indexed) return;
    const { size, body } = this.outline;
    const { offset, encoding, lines } = this.indexed;
    const facts = [
      orderOf(grid, this.isOrderKnown),
      lines === undefined
        ? t('Counting lines, {0}%', Math.floor((100 * offset) / body.end) || 0)
        : countOf(lines),
      formatBytes(size),
      encoding,
    ];
    this.root.replaceChildren(
      span('warning', warningOf(this.outline, grid)),
      ...facts.filter(Boolean).map((fact) => span('fact', fact)),
    );
  }
}

function countOf(lines: number): string {
  return lines === 1 ? t('1 line') : t('{0} lines', formatCount(lines));
}

function warningOf({ isPartial, body }: ViewOutline, { position }: Grid): string {
  if (isPartial)
    return t('This file is compressed, so only its first {0} are shown and searched.', formatBytes(body.end));
  // The mark at the end of such a line is many screens to the right.
  return position.rows.some(({ isCut }) => isCut) ? t('Very long lines are cut short.') : '';
}

function orderOf({ order, columns }: Grid, isKnown: boolean): string {
  if (!order) return '';
  const column = order.column === undefined ? undefined : columns.all.at(order.column);
  const sorted = column
    ? t(isKnown ? 'Sorted by {0}' : 'Looks sorted by {0}', nameOf(column))
    : t(isKnown ? 'Sorted' : 'Looks sorted');
  return order.descending ? t('{0}, descending', sorted) : sorted;
}
