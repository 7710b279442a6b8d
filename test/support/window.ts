import assert from 'node:assert/strict';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { cache, writeFiles } from '../../scripts/lib/project';
import type { Evaluate } from './bridge';
import { eventually } from './eventually';

/** The files of VS Code's own themes, which outlast their names: "Default Dark Modern" became "Dark Modern". */
const THEMES = {
  // Only a current VS Code has the first two.
  'dark-2026': '2026-dark',
  'light-2026': '2026-light',
  dark: 'dark_modern',
  light: 'light_modern',
  'high-contrast': 'hc_black',
  'high-contrast-light': 'hc_light',
};

/** VS Code listens for clicks on a menu only after this long, lest the click that opened it choose. */
const MENU_ARMING_MS = 150;
const CLOSED = 'about:blank';

/** Takes the marks « and » out of a text, and returns the offsets at which they stood, in pairs. */
function unmark(marked: string) {
  const offsets = [...marked.matchAll(/[«»]/g)].map((mark, index) => mark.index - index);
  return { text: marked.replace(/[«»]/g, ''), offsets };
}

/** A VS Code window. The API arranges and reads its state; keys and clicks do what is under test. */
export class Window {
  page!: Page;
  /** The workspace, a scratch folder. */
  folder!: string;
  evaluate!: Evaluate;

  /** Opens a workspace file, written first if `marked` is given: a text with each selection between « and ». */
  async open(name: string, marked?: string) {
    const { text, offsets } = unmark(marked ?? '');
    if (marked !== undefined) writeFiles(this.folder, { [name]: text });
    await this.evaluate(
      async (vscode, file) => {
        await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file), { preview: false });
      },
      path.join(this.folder, name),
    );
    if (marked === undefined) return;
    await this.expectText(text);
    await this.evaluate((vscode, offsets) => {
      const editor = vscode.window.activeTextEditor;
      const ends = (offsets.length > 0 ? offsets : [0, 0]).map((at) => editor.document.positionAt(at));
      editor.selections = ends.flatMap((end, i) => (i % 2 ? [new vscode.Selection(ends[i - 1], end)] : []));
      // Messages keep their order, so once this is answered the window has the selections too.
      return vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    }, offsets);
  }

  /** The active document's text, saved or not. */
  text() {
    return this.evaluate((vscode) => vscode.window.activeTextEditor?.document.getText());
  }

  expectText(expected: string) {
    return eventually(async () => assert.equal(await this.text(), expected));
  }

  /** Presses keys in turn, such as `press('ControlOrMeta+K', 'A')`. */
  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs the palette's command of this title, such as `Riffle: Sort Ascending`. */
  async palette(title: string) {
    await this.evaluate(
      (vscode, text) => vscode.commands.executeCommand('workbench.action.quickOpen', text),
      `>${title}`,
    );
    await this.quickPickRows
      .filter({ has: this.page.getByText(title, { exact: true }) })
      .first()
      .click();
  }

  get quickPick() {
    return this.page.locator('.quick-input-widget');
  }

  /** Waits for the quick pick or input box with this title. */
  titled(title: string | RegExp) {
    return this.quickPick.locator('.quick-input-title', { hasText: title }).waitFor();
  }

  /** Only the rows in view exist. */
  get quickPickRows() {
    return this.quickPick.locator('.monaco-list-row').filter({ visible: true });
  }

  /** Clicks the first row in view of the quick pick that has this text. */
  pick(text: string | RegExp) {
    return this.quickPickRows.filter({ hasText: text }).first().click();
  }

  /** Follows entries of the editor's context menu, such as `contextMenu('Riffle', 'Sort Ascending')`. */
  async contextMenu(...labels: string[]) {
    await this.press('Shift+F10');
    await this.menu(...labels);
  }

  /** Follows entries of the menu that is open, as after `explorerItem('a.txt').click({ button: 'right' })`. */
  async menu(...labels: string[]) {
    for (const label of labels) {
      const entry = this.page
        .getByRole('menuitem')
        .filter({ has: this.page.getByText(label, { exact: true }) });
      await entry.last().hover();
      await entry.last().click({ delay: MENU_ARMING_MS });
    }
  }

  explorerItem(name: string) {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  tab(name: string) {
    return this.page.locator('.tabs-container .tab', { hasText: name });
  }

  /** Waits for a status bar entry with this text, and returns its whole text. */
  async status(text: string | RegExp) {
    return (await this.page.locator('.statusbar-item', { hasText: text }).first().innerText()).trim();
  }

  /** Waits for a notification or a modal dialog with this text, and clicks the button if one is named. */
  async message(text: string | RegExp, button?: string) {
    const box = this.page
      .locator('.notification-toast, .monaco-dialog-box')
      .filter({ hasText: text })
      .first();
    const shown = await box.innerText();
    if (button) await box.getByRole('button', { name: button, exact: true }).click();
    return shown;
  }

  /** The page of the webview in view. */
  get webview() {
    return this.page
      .locator('iframe.webview')
      .filter({ visible: true })
      .contentFrame()
      .frameLocator('#active-frame');
  }

  async theme(theme: keyof typeof THEMES) {
    await this.evaluate((vscode, file) => {
      const { themes } = vscode.extensions.getExtension('vscode.theme-defaults').packageJSON.contributes;
      const { id } = themes.find(({ path }) => path.endsWith(`/${file}.json`));
      return vscode.workspace.getConfiguration().update('workbench.colorTheme', id, true);
    }, THEMES[theme]);
    await this.page.locator(`.monaco-workbench[class*="${THEMES[theme]}-json"]`).waitFor();
  }

  /** Saves a picture of the window in .cache/screenshots, and returns its path. */
  async screenshot(name: string) {
    const file = path.join(cache, 'screenshots', `${name.replace(/\W+/g, '-')}.png`);
    await this.page.screenshot({ path: file });
    return file;
  }

  /** Leaves VS Code, as closing the browser's tab would. */
  async close() {
    await this.page.goto(CLOSED);
  }

  /** Closes whatever is open, and drops unsaved changes. */
  async reset() {
    if (this.page.url() === CLOSED) return;
    await this.press('Escape', 'Escape');
    await this.evaluate(async ({ commands, window }) => {
      await commands.executeCommand('workbench.action.closeQuickOpen');
      await commands.executeCommand('notifications.clearAll');
      for (let tabs = window.tabGroups.all.flatMap((group) => group.tabs).length; tabs > 0; tabs--) {
        await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await commands.executeCommand('workbench.action.closeAllGroups');
    });
  }
}
