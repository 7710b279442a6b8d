import type * as vscode from 'vscode';
import { activeTarget } from '../../document/target';
import type { OnDisk } from '../../workbench/command';
import { isForDisk } from '../../workbench/path-options';
import { registerSortCommand } from '../../workbench/sort-command';
import { checkTarget } from './in-editor';
import type * as onDisk from './on-disk';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  registerSortCommand(context, 'riffle.check', {}, async (call) =>
    isForDisk(call) ? disk().checkFile(call) : checkTarget(activeTarget(), call.options),
  );
}
