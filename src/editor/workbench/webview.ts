import * as vscode from 'vscode';

/** The folder of the pages' files. */
export function pagesOf(context: vscode.ExtensionContext): vscode.Uri {
  return vscode.Uri.joinPath(context.extensionUri, 'dist/webview');
}

/**
 * Loads the page that is `main.js` and `main.css` in `folder`. The markup holds no text of the user's, and its
 * policy lets nothing else load.
 */
export function loadPage(webview: vscode.Webview, folder: vscode.Uri): void {
  const [script, style] = ['main.js', 'main.css'].map((file) =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, file)),
  );
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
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
