import type * as vscode from 'vscode';
import * as editor from './editor';
import * as disk from './editor/disk/commands';
import { stopFileJobs } from './editor/disk/job';
import { useWorkers } from './editor/tasks/run-task';
import { nodeWorkers } from './editor/tasks/start-node-worker';
import * as views from './editor/views';

export function activate(context: vscode.ExtensionContext): void {
  useWorkers(nodeWorkers(context.asAbsolutePath('dist/editor-worker.js')));
  editor.register(context, () => disk);
  views.register(context);
}

export function deactivate(): Promise<void> {
  return stopFileJobs();
}
