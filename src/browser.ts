import * as vscode from 'vscode';
import { RiffleError } from './core/errors';
import * as editor from './editor';
import { notOnDisk } from './editor/workbench/active-tab';
import { useGrammarFiles } from './editor/worker/grammar-files';
import { useWorkers } from './editor/worker/run-task';
import { webWorkers } from './editor/worker/start-web-worker';
import { webGrammarFiles } from './editor/worker/web-files';

/** The entry for vscode.dev: the editor commands, with nothing of Node behind them. */
export function activate(context: vscode.ExtensionContext): void {
  const readFile = webGrammarFiles(vscode.Uri.joinPath(context.extensionUri, 'dist/grammars'));
  useGrammarFiles(readFile);
  useWorkers(webWorkers(vscode.Uri.joinPath(context.extensionUri, 'dist/browser-worker.js'), readFile));
  editor.register(context, () => {
    throw new RiffleError('system', notOnDisk());
  });
}
