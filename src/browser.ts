import type * as vscode from 'vscode';
import type * as inBrowser from './editor/in-browser';
import { standBy } from './editor/standby';

/** The entry for vscode.dev. */
export function activate(context: vscode.ExtensionContext): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- run on first use, and without waiting
  standBy(context, () => (require('./editor/in-browser') as typeof inBrowser).start(context));
}
