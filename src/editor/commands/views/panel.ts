import * as vscode from 'vscode';
import type { Content, FromPage, ToPage } from '../../../webview/protocol';
import { loadPage } from '../../workbench/webview';

/** Meets a page's request, and may return new content for it. What it throws is shown on the page. */
export type Answer = (request: FromPage) => Promise<Content | undefined>;

/** There is one panel for each kind of page. */
const panels = new Map<Content['page'], vscode.WebviewPanel>();

/** Shows a page beside the text, or in the place of the last one of its kind. `pages` is the folder of their files. */
export function openPanel(pages: vscode.Uri, title: string, content: Content, answer: Answer): void {
  const { page } = content;
  const replaced = panels.get(page);
  const { Active, Beside } = vscode.ViewColumn;
  const column = replaced?.viewColumn ?? (vscode.window.activeTextEditor ? Beside : Active);
  const panel = vscode.window.createWebviewPanel(`riffle.${page}`, title, column, {
    retainContextWhenHidden: true,
  });
  const { webview } = panel;
  const isOpen = (): boolean => panels.get(page) === panel;
  const send = (message: ToPage): void => void (isOpen() && webview.postMessage(message));
  panels.set(page, panel);
  replaced?.dispose();
  panel.onDidDispose(() => isOpen() && panels.delete(page));
  webview.onDidReceiveMessage(async (request: FromPage) => {
    try {
      // A page is ready again whenever it is moved to another window.
      const next = request.kind === 'ready' ? content : await answer(request);
      if (next) send({ kind: 'show', content: (content = next), translations: vscode.l10n.bundle });
    } catch (error) {
      send({ kind: 'problem', message: (error as Error).message });
    }
  });
  loadPage(webview, pages);
}
