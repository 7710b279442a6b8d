import * as vscode from 'vscode';
import type { Content, FromPage, ToPage } from '../../../webview/protocol';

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
  const options = {
    enableScripts: true,
    enableForms: false,
    retainContextWhenHidden: true,
    localResourceRoots: [pages],
  };
  const panel = vscode.window.createWebviewPanel(`riffle.${page}`, title, column, options);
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
  webview.html = shellOf(webview, pages);
}

/** Holds no text of the user's, and may load only the pages' own script and style sheet. */
function shellOf(webview: vscode.Webview, pages: vscode.Uri): string {
  const [script, style] = ['main.js', 'main.css'].map((file) =>
    webview.asWebviewUri(vscode.Uri.joinPath(pages, file)),
  );
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="${vscode.l10n.bundle ? vscode.env.language : 'en'}">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" nonce="${nonce}" href="${style}">
  </head>
  <body><script nonce="${nonce}" src="${script}"></script></body>
</html>`;
}
