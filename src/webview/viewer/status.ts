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

  draw(grid: Grid): void {
    if (!this.outline || !this.indexed) return;
    const { size, isPartial, body } = this.outline;
    const { offset, encoding, lines } = this.indexed;
    const facts = [
      orderOf(grid),
      lines === undefined
        ? t('Counting lines, {0}%', Math.floor((100 * offset) / body.end) || 0)
        : countOf(lines),
      formatBytes(size),
      encoding,
    ];
    const warning = isPartial
      ? t('This file is compressed, so only its first {0} are shown and searched.', formatBytes(body.end))
      : '';
    this.root.replaceChildren(
      span('warning', warning),
      ...facts.filter(Boolean).map((fact) => span('fact', fact)),
    );
  }
}

function countOf(lines: number): string {
  return lines === 1 ? t('1 line') : t('{0} lines', formatCount(lines));
}

function orderOf({ order, columns }: Grid): string {
  if (!order) return '';
  const column = order.column === undefined ? undefined : columns.all.at(order.column);
  if (!column) return order.descending ? t('Sorted descending') : t('Sorted ascending');
  return t(order.descending ? 'Sorted by {0}, descending' : 'Sorted by {0}', nameOf(column));
}
