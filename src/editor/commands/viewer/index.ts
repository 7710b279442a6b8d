import * as vscode from 'vscode';
import type { OnDisk } from '../../workbench/command';
import { showError } from '../../workbench/errors';
import type * as onDisk from './on-disk';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  // Menus pass things of their own as the second argument, and none of them has a `line`.
  const view = async (uri: unknown, options: unknown): Promise<void> =>
    disk().view(uri, Object(options).line);
  context.subscriptions.push(
    vscode.commands.registerCommand('riffle.view', (uri, options) => view(uri, options).catch(showError)),
  );
}
