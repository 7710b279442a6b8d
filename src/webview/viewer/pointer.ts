import { drag } from './drag';
import type { Grid } from './grid';
import { clamp } from './row-cache';

/** Lets the wheel scroll, a click or a drag select rows, a click on the header sort, and its sashes resize. */
export function bindPointer(grid: Grid, sort: (column: number) => void): void {
  const { root, table, position, columns } = grid;

  let leftOver = 0;
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    leftOver +=
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / grid.character.height : event.deltaY;
    const rows = Math.trunc(leftOver);
    leftOver -= rows;
    if (rows !== 0) position.scrollBy(rows);
  };
  root.addEventListener('wheel', onWheel, { passive: false });

  function select(down: PointerEvent): void {
    // One row past either edge of the screen scrolls it.
    const moveTo = (event: PointerEvent, extend: boolean): void =>
      position.moveTo(position.shown.start, extend, clamp(grid.rowAt(event), -1, position.height));
    grid.column = grid.columnAt(down)?.index ?? grid.column;
    moveTo(down, down.shiftKey);
    drag(table, down, (event) => moveTo(event, true));
  }

  function resize(down: PointerEvent, index: number): void {
    const { width } = columns.all[index];
    drag(table, down, ({ clientX }) => {
      columns.resize(index, width + (clientX - down.clientX) / grid.character.width);
      grid.draw();
    });
  }

  // VS Code's menu would offer Cut and Paste, and in a browser its Copy does not reach the page.
  root.oncontextmenu = (event) => event.preventDefault();

  // Rows are drawn anew at every move, so the grid listens for them all.
  let isResizing = false;
  table.onpointerdown = (down) => {
    const target = down.target as Element;
    const column = grid.columnAt(down);
    isResizing = target.matches('.sash');
    if (down.button !== 0 || target === table) return;
    if (isResizing && column) resize(down, column.index);
    else if (!target.closest('.header')) select(down);
  };
  table.onclick = (click) => {
    const column = grid.columnAt(click);
    // The second click of a double click would turn the order round again.
    if (isResizing || !column || click.detail > 1 || !(click.target as Element).closest('.header')) return;
    grid.goToColumn(column.index);
    sort(column.index);
  };
}
