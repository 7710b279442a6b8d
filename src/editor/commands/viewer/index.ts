import * as vscode from 'vscode';
import type { OnDisk } from '../../workbench/command';
import { showError } from '../../workbench/errors';
import { pagesOf } from '../../workbench/webview';
import type * as onDisk from './on-disk';
import { VIEW_TYPE } from './view-type';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  const page = vscode.Uri.joinPath(pagesOf(context), 'viewer');
  const provider: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: ({ uri }, panel) => disk().showInPanel(uri, panel, page),
  };
  // Menus pass things of their own as the second argument, and none of them has a `line`.
  const view = async (uri: unknown, options: unknown): Promise<void> =>
    disk().view(uri, Object(options).line);
  context.subscriptions.push(
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, provider, {
      webviewOptions: { retainContextWhenHidden: true },
      supportsMultipleEditorsPerDocument: true,
    }),
    vscode.commands.registerCommand('riffle.view', (uri, options) => view(uri, options).catch(showError)),
  );
}
