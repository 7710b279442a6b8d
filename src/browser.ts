import * as vscode from 'vscode';
import { RiffleError } from './core/errors';
import * as editor from './editor';
import { notOnDisk } from './editor/workbench/active-tab';
import { useWorkers } from './editor/worker/run-task';
import { webWorkers } from './editor/worker/start-web-worker';

/** The entry for vscode.dev: the editor commands, with nothing of Node behind them. */
export function activate(context: vscode.ExtensionContext): void {
  useWorkers(webWorkers(vscode.Uri.joinPath(context.extensionUri, 'dist/browser-worker.js')));
  editor.register(context, () => {
    throw new RiffleError('system', notOnDisk());
  });
}
