import type * as vscode from 'vscode';
import * as editor from './editor';
import { stopFileJobs } from './editor/file-support/job';
import * as disk from './editor/on-disk';
import { useGrammarFiles } from './editor/worker/grammar-files';
import { useWorkers } from './editor/worker/run-task';
import { nodeWorkers } from './editor/worker/start-node-worker';
import { readGrammarFile } from './files/system/grammar-files';

export function activate(context: vscode.ExtensionContext): void {
  useWorkers(nodeWorkers(context.asAbsolutePath('dist/editor-worker.js')));
  useGrammarFiles(readGrammarFile);
  editor.register(context, () => disk);
}

export function deactivate(): Promise<void> {
  return stopFileJobs();
}
