import * as vscode from 'vscode';
import { RiffleError } from '../core/errors';
import { register } from './features';
import { notOnDisk } from './workbench/active-tab';
import type { Features } from './standby';
import { useGrammarFiles } from './worker/grammar-files';
import { useWorkers } from './worker/run-task';
import { webWorkers } from './worker/start-web-worker';
import { webGrammarFiles } from './worker/web-files';

/** The editor commands, with nothing of Node behind them. */
export function start(context: vscode.ExtensionContext): Features {
  const readFile = webGrammarFiles(vscode.Uri.joinPath(context.extensionUri, 'dist/grammars'));
  useGrammarFiles(readFile);
  useWorkers(webWorkers(vscode.Uri.joinPath(context.extensionUri, 'dist/browser-worker.js'), readFile));
  return register(context, () => {
    throw new RiffleError('system', notOnDisk());
  });
}
