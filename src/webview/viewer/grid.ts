import type { Span } from '../../core/span';
import type { ViewOrder, ViewOutline } from '../../core/view';
import { div, element, withVariables } from '../dom';
import { t } from '../host';
import { Columns, type PlacedColumn } from './columns';
import { Position } from './position';
import { clamp } from './row-cache';
import { headerOf, rowOf } from './rows';
import { ScrollBar } from './scroll-bar';

/** In characters: the narrowest gutter, and the space around its numbers. */
const GUTTER = { digits: 4, padding: 3 };

/** As in the style sheet. The width of one character would be rounded too coarsely. */
const RULER_LENGTH = 100;

/** Draws the rows and columns that are in view, and no others. */
export class Grid {
  readonly position = new Position(() => this.draw());
  readonly columns = new Columns();
  readonly table = element('div', {
    className: 'grid',
    role: 'grid',
    tabIndex: 0,
    ariaLabel: t('Rows of the file'),
  });
  /** Has the size of some characters in the editor's font, whenever that changes. */
  private readonly ruler = div('ruler');
  private readonly scrollBar = new ScrollBar((offset) => this.position.scrollTo(offset));
  readonly root = div('frame', this.table, this.scrollBar.root, this.ruler);
  /** The cursor's column. */
  column = 0;
  order: ViewOrder | undefined;
  highlight: RegExp | undefined;
  private digits = GUTTER.digits;

  constructor(private readonly onDraw: () => void) {
    Object.assign(this.table, { ariaReadOnly: 'true', ariaMultiSelectable: 'true' });
    this.table.onscroll = () => this.draw();
    const observer = new ResizeObserver(() => {
      this.measure();
      this.position.scrollBy(0);
    });
    for (const part of [this.table, this.ruler]) observer.observe(part);
  }

  /** In pixels. */
  get character(): { width: number; height: number } {
    const { width, height } = this.ruler.getBoundingClientRect();
    return { width: width / RULER_LENGTH, height };
  }

  /** The part of the columns that is in view, in characters. */
  private get inView(): Span {
    const [start, width] = [this.table.scrollLeft, this.table.clientWidth].map(
      (x) => x / this.character.width,
    );
    return { start, end: start + width - this.digits - GUTTER.padding };
  }

  open({ body, columns }: ViewOutline): void {
    this.columns.open(columns);
    this.table.classList.toggle('lines', !columns);
    this.table.ariaRowCount = '-1';
    this.measure();
    this.position.open(body);
  }

  /** The row on the screen under a point, counted from 0; the header is -1. */
  rowAt({ clientY }: MouseEvent): number {
    const row = Math.floor((clientY - this.table.getBoundingClientRect().top) / this.character.height);
    return row - Number(this.columns.isTable);
  }

  /** Undefined over the gutter, and beyond the last column. */
  columnAt({ clientX }: MouseEvent): PlacedColumn | undefined {
    const x =
      (clientX - this.table.getBoundingClientRect().left) / this.character.width -
      this.digits -
      GUTTER.padding;
    const at = this.inView.start + x;
    return x < 0 ? undefined : this.columns.all.find(({ left, width }) => at < left + width);
  }

  /** Moves the cursor to a column, and brings that into view. */
  goToColumn(index: number): void {
    const { all } = this.columns;
    this.column = clamp(index, 0, all.length - 1);
    const { left, width } = all.at(this.column) ?? { left: 0, width: 0 };
    this.reveal({ start: left, end: left + width });
  }

  /** Scrolls sideways until these characters are in view, or as many of the first as fit. */
  reveal({ start, end }: Span): void {
    const { inView } = this;
    const left = Math.min(start, Math.max(inView.start, end - (inView.end - inView.start)));
    this.table.scrollLeft = left * this.character.width;
    this.draw();
  }

  draw(): void {
    const { position, columns, table, highlight } = this;
    const { rows, cursor, selection, cache } = position;
    columns.fit(cache.rows);
    this.digits = Math.max(this.digits, String(rows.at(-1)?.line ?? '').length);
    const { all } = columns;
    const { start, end } = this.inView;
    const inView = all.filter(({ left, width }) => left + width > start && left < end);
    const drawn = rows.map((row) => {
      const isSelected = selection.start <= row.start && row.start < selection.end;
      return rowOf(row, inView, {
        isSelected,
        highlight,
        cursor: row.start === cursor.start ? this.column : undefined,
      });
    });
    const width = all.reduce((sum, column) => sum + column.width, 0);
    withVariables(table, { gutter: this.digits + GUTTER.padding, columns: width }).ariaColCount = String(
      all.length + 1,
    );
    table.replaceChildren(...(columns.isTable ? [headerOf(inView, this.order)] : []), ...drawn);
    table.setAttribute('aria-activedescendant', table.querySelector('[id]')?.id ?? '');
    this.scrollBar.show(cache.body, position.shown);
    this.onDraw();
  }

  private measure(): void {
    const rows = Math.floor(this.table.clientHeight / this.character.height) - Number(this.columns.isTable);
    // A hidden page has no size.
    if (Number.isFinite(rows)) this.position.height = Math.max(1, rows);
  }
}
