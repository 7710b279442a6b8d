import type * as vscode from 'vscode';
import type * as inNode from './editor/in-node';
import { standBy } from './editor/standby';

let editor: typeof inNode | undefined;

export function activate(context: vscode.ExtensionContext): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, and without waiting
  standBy(context, () => (editor = require('./editor/in-node') as typeof inNode).start(context));
}

export async function deactivate(): Promise<void> {
  await editor?.stop();
}
