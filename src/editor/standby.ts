// All that runs when VS Code starts. The features load at the first command, marker or viewer, and take over from here.

import * as vscode from 'vscode';
import { MARKER_PREFIX } from '../core/regions/marker-words';
import { PAUSE_MILLISECONDS } from './commands/regions/pause';
import { VIEW_TYPE } from './commands/viewer/view-type';

/** What is left to call once the features have registered themselves. */
export interface Features {
  showInViewer(uri: vscode.Uri, panel: vscode.WebviewPanel): void | Promise<void>;
}

export function standBy(context: vscode.ExtensionContext, load: () => Features): void {
  let features: Features | undefined;
  const wake = (): Features => {
    if (!features) standIns.dispose();
    return (features ??= load());
  };
  const standIn = (id: string): vscode.Disposable =>
    vscode.commands.registerCommand(id, (...args) => {
      wake();
      return vscode.commands.executeCommand(id, ...args);
    });
  const standIns = vscode.Disposable.from(...commandsOf(context).map(standIn), onMarker(wake));
  const viewer: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: ({ uri }, panel) => wake().showInViewer(uri, panel),
  };
  context.subscriptions.push(
    standIns,
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, viewer, {
      webviewOptions: { retainContextWhenHidden: true },
      supportsMultipleEditorsPerDocument: true,
    }),
  );
}

/** A command that the palette does not offer is declared by its activation event alone. */
function commandsOf({ extension }: vscode.ExtensionContext): string[] {
  const { activationEvents, contributes } = extension.packageJSON;
  const offered = contributes.commands.map(({ command }: { command: string }) => command);
  const hidden = activationEvents.flatMap((event: string) => /^onCommand:(.*)/.exec(event)?.[1] ?? []);
  return [...new Set<string>([...offered, ...hidden])];
}

function onMarker(listener: () => void): vscode.Disposable {
  const { workspace } = vscode;
  const unread = new Set(workspace.textDocuments);
  const search = (text: string): void => void (text.includes(MARKER_PREFIX) && listener());
  const searchUnread = (): void => {
    for (const document of unread) if (unread.delete(document)) search(document.getText());
  };
  let timer = setTimeout(searchUnread);
  return vscode.Disposable.from(
    workspace.onDidOpenTextDocument((document) => search(document.getText())),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      unread.add(document);
      clearTimeout(timer);
      timer = setTimeout(searchUnread, PAUSE_MILLISECONDS);
      // A region that is pasted may be saved before the pause is over.
      for (const { text } of contentChanges) search(text);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}
