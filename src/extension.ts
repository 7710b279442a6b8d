import type * as vscode from 'vscode';
import { stopFileJobs } from './editor/disk/job';
import { useWorkers } from './editor/tasks/run-task';
import { nodeWorkers } from './editor/tasks/start-node-worker';

export function activate(context: vscode.ExtensionContext): void {
  useWorkers(nodeWorkers(context.asAbsolutePath('dist/editor-worker.js')));
}

export function deactivate(): Promise<void> {
  return stopFileJobs();
}
