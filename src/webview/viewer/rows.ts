// Draws the header and one row. A file's text only ever becomes text nodes.
import type { ViewOrder, ViewRow } from '../../core/view';
import { element, span, withVariables } from '../dom';
import { t } from '../host';
import { nameOf, type PlacedColumn } from './columns';

const CONTROL_PICTURES = 0x2400;
/** Controls, but for the tab, and the marks that would reverse the text after them. */
const UNPRINTABLE = /\r\n|(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export interface RowState {
  readonly isSelected: boolean;
  /** The cursor's column, if it is in this row. */
  readonly cursor?: number;
  /** Matches the text searched for, as its one group. */
  readonly highlight?: RegExp;
}

export function headerOf(columns: readonly PlacedColumn[], order: ViewOrder | undefined): HTMLElement {
  const cells = columns.map((column) => {
    const name = nameOf(column);
    const cell = cellOf('columnheader', column, span('name', printable(name)), span('sash'));
    cell.title = t('Sort by {0}', name);
    if (column.index === order?.column) cell.ariaSort = order.descending ? 'descending' : 'ascending';
    return cell;
  });
  const gutter = element('div', { className: 'gutter', role: 'columnheader', ariaLabel: t('Line') });
  return element('div', { className: 'row header', role: 'row', ariaRowIndex: '1' }, gutter, ...cells);
}

export function rowOf(row: ViewRow, columns: readonly PlacedColumn[], state: RowState): HTMLElement {
  const cells = columns.map((column) => {
    const text = row.cells[column.index] ?? '';
    const cell = cellOf('gridcell', column, ...marked(text, state.highlight));
    if (text.length >= column.width - 1) cell.title = text;
    if (column.index === state.cursor) cell.id = `cursor-${row.start}-${column.index}`;
    if (row.isCut && column.index === row.cells.length - 1)
      cell.append(span('cut', t('… too long to show in full')));
    return cell;
  });
  const line = row.line?.toString();
  return element(
    'div',
    { className: 'row', role: 'row', ariaSelected: String(state.isSelected), ariaRowIndex: line ?? null },
    element('div', { className: 'gutter', role: 'rowheader' }, line),
    ...cells,
  );
}

function cellOf(role: string, column: PlacedColumn, ...content: (Node | string)[]): HTMLElement {
  const { index, left, width, isNumeric } = column;
  const properties = { role, className: isNumeric ? 'cell number' : 'cell', ariaColIndex: String(index + 2) };
  return withVariables(element('div', properties, ...content), { left, width });
}

function marked(text: string, highlight: RegExp | undefined): (Node | string)[] {
  const parts = highlight ? text.split(highlight) : [text];
  return parts.map((part, i) => (i % 2 ? element('mark', {}, printable(part)) : printable(part)));
}

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (control) => {
    if (control.endsWith('\n')) return '↵';
    return control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd';
  });
}
