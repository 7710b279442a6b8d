import * as vscode from 'vscode';
import { quote } from '../../core/format';
import { withoutIcons } from '../workbench/messages';
import { search, type Searchable } from './search';

/** A line of a quick pick. Its texts are shown as they are, whatever they hold. */
export interface Row<Value> extends Searchable {
  readonly description?: string;
  readonly detail?: string;
  /** A codicon's name. */
  readonly icon?: string;
  /** The cursor starts here. Default: on the first row. */
  readonly active?: boolean;
  readonly value: Value;
}

type Item = vscode.QuickPickItem & { row?: Row<unknown> };

/** A quick pick that filters its own rows, since VS Code's filter knows no synonyms. */
export class RowList {
  readonly pick = vscode.window.createQuickPick<Item>();
  private all: readonly Item[] = [];
  private searched: readonly Row<unknown>[] = [];
  private typed = '';
  /** Where the cursor is going, until the window has drawn the list. What it reports meanwhile is of the old list. */
  private undrawn: Item | undefined;
  /** Absent between two pages. */
  private listener: ((row: Row<unknown>) => void) | undefined;
  /** Enter was pressed between two pages, as in `desc`, Enter, Enter. */
  private hasEarlyEnter = false;

  constructor() {
    this.pick.onDidChangeValue((typed) => typed !== this.typed && this.filter(typed));
    this.pick.onDidAccept(() => this.accept());
  }

  /** A string heads the rows that follow it. Typing searches `searched`. */
  setRows(rows: readonly (Row<unknown> | string)[], searched: readonly Row<unknown>[]): void {
    this.all = rows.map(toItem);
    this.searched = searched;
    this.pick.value = '';
    this.filter('');
  }

  /** Hears of the next row that is chosen. */
  onceAccepted(listener: (row: Row<unknown>) => void): void {
    this.listener = listener;
    if (this.hasEarlyEnter) this.accept();
  }

  dispose(): void {
    this.pick.dispose();
  }

  private filter(typed: string): void {
    const isSearch = typed.trim() !== '';
    const found = isSearch ? search(this.searched, typed).map(toItem) : this.all;
    const items = found.length > 0 ? found : [noMatch(typed)];
    const item = items.find(({ row }) => !isSearch && row?.active) ?? items[0];
    this.pick.items = items;
    this.pick.activeItems = [item];
    if (typed !== this.typed) this.awaitDrawing(item);
    this.typed = typed;
  }

  /** The items are sent on the next tick, and messages keep their order, so the reply to a later one comes after them. */
  private awaitDrawing(item: Item): void {
    this.undrawn = item;
    setTimeout(async () => {
      await vscode.commands.executeCommand('noop');
      if (this.undrawn === item) this.undrawn = undefined;
    });
  }

  private accept(): void {
    const { listener } = this;
    const row = (this.undrawn ?? this.pick.selectedItems.at(0))?.row;
    // With nothing typed, it is the second half of a double click.
    this.hasEarlyEnter = !listener && this.typed !== '';
    if (!listener || !row) return;
    this.listener = undefined;
    listener(row);
  }
}

function toItem(row: Row<unknown> | string): Item {
  if (typeof row === 'string') return { label: row, kind: vscode.QuickPickItemKind.Separator };
  return {
    row,
    alwaysShow: true,
    label: withoutIcons(row.label),
    description: row.description && withoutIcons(row.description),
    detail: row.detail && withoutIcons(row.detail),
    iconPath: new vscode.ThemeIcon(row.icon ?? 'blank'),
  };
}

function noMatch(typed: string): Item {
  const label = withoutIcons(vscode.l10n.t('Nothing matches {0}', quote(typed.trim())));
  return { label, alwaysShow: true, iconPath: new vscode.ThemeIcon('info') };
}
