import { div, element } from '../dom';
import { send, t } from '../host';
import { nameOf } from './columns';
import { FindBox } from './find-box';
import { Grid } from './grid';
import { bindKeys, movingKeys } from './keys';
import { bindPointer } from './pointer';
import type { FromViewer, ToViewer } from './protocol';
import { Status } from './status';

/** The viewer: a toolbar, the grid and a status line, or else a message. */
export class ViewerPage {
  private readonly grid: Grid = new Grid(() => this.drawAroundGrid());
  private readonly box = new FindBox(this.grid);
  private readonly status = new Status();
  private readonly sortButton = element('button', {
    className: 'sort',
    onclick: () => this.sort(this.grid.column),
  });
  private readonly message = element('p', { className: 'message', role: 'alert' });
  private readonly main: HTMLElement;

  constructor() {
    const { grid, box } = this;
    const button = (label: string, title: string, onclick: () => void): Node =>
      element('button', { title, onclick }, label);
    const [copy, open] = (['copy', 'openInEditor'] as const).map((kind) => () => this.sendSelection(kind));
    const tools = div(
      'tools',
      this.sortButton,
      button(t('Copy'), t('Copy the selected rows'), copy),
      button(t('Open in Editor'), t('Open the selected rows in a new editor (Enter)'), open),
    );
    this.main = element('main', {}, element('header', {}, box.root, tools), grid.root, this.status.root);
    document.body.append(this.main, this.message);

    bindPointer(grid, (column) => this.sort(column));
    bindKeys(grid.table, { ...movingKeys(grid), 'Ctrl+c': copy, Enter: open });
    bindKeys(document.body, {
      'Ctrl+f': () => box.focus(),
      'Ctrl+g': () => box.focus(':'),
      F3: (shift) => box.find(shift),
      Escape: () => {
        box.stop();
        grid.table.focus();
      },
    });
    // Copy in VS Code's menus arrives as this event.
    document.addEventListener('copy', () => document.activeElement === grid.table && copy());
    window.addEventListener('focus', () => this.focusGrid());
  }

  receive(message: ToViewer): void {
    const { grid, status } = this;
    switch (message.kind) {
      case 'opened':
        this.showMessage(message.outline.body.end === 0 ? t('This file is empty.') : '');
        status.outline = message.outline;
        grid.open(message.outline);
        return this.focusGrid();
      case 'failed':
        return this.showMessage(message.message);
      case 'rows':
        return grid.position.cache.receive(message.id, message.rows);
      case 'indexed':
        status.indexed = message;
        grid.table.ariaRowCount = String(message.lines ?? -1);
        grid.position.numberUpTo(message.offset);
        return status.draw(grid);
      case 'sorted':
        grid.order = message.order;
        status.isOrderKnown = message.isResult;
        if (message.isResult)
          void grid.position.settled().then(() => grid.goToColumn(grid.order?.column ?? 0));
        return grid.draw();
      case 'found':
        return void this.box.showFound(message.rows, message.note, message.isLine);
    }
  }

  private showMessage(text: string): void {
    this.message.textContent = text;
    this.main.hidden = text !== '';
  }

  private drawAroundGrid(): void {
    const { columns, column } = this.grid;
    const current = columns.isTable ? columns.all.at(column) : undefined;
    const label = current ? t('Sort by {0}', nameOf(current)) : t('Sort');
    // A button whose content changes under the pointer would lose the click.
    if (this.sortButton.textContent !== label) this.sortButton.textContent = label;
    this.sortButton.title = t(
      'Write a sorted copy of this file and show it. Press again to reverse the order.',
    );
    this.status.draw(this.grid);
  }

  private focusGrid(): void {
    if (document.hasFocus() && document.activeElement === document.body) this.grid.table.focus();
  }

  private sort(column: number): void {
    send<FromViewer>({ kind: 'sort', column: this.grid.columns.isTable ? column : undefined });
  }

  private sendSelection(kind: 'copy' | 'openInEditor'): void {
    const { position } = this.grid;
    void position.settled().then(() => send<FromViewer>({ kind, rows: position.selection }));
  }
}
