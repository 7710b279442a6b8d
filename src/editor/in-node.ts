import type * as vscode from 'vscode';
import { register } from './features';
import { stopFileJobs } from './file-support/job';
import * as disk from './on-disk';
import type { Features } from './standby';
import { useGrammarFiles } from './worker/grammar-files';
import { useWorkers } from './worker/run-task';
import { nodeWorkers } from './worker/start-node-worker';
import { readGrammarFile } from '../files/system/grammar-files';

export function start(context: vscode.ExtensionContext): Features {
  useWorkers(nodeWorkers(context.asAbsolutePath('dist/editor-worker.js')));
  useGrammarFiles(readGrammarFile);
  return register(context, () => disk);
}

export function stop(): Promise<void> {
  return stopFileJobs();
}
