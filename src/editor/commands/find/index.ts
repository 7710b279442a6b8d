import type * as vscode from 'vscode';
import { activeTarget } from '../../document/target';
import type { OnDisk } from '../../workbench/command';
import { isForDisk } from '../../workbench/path-options';
import { registerSortCommand } from '../../workbench/sort-command';
import { findInTarget } from './in-editor';
import type * as onDisk from './on-disk';
import { QUERY_RULES } from './query';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  registerSortCommand(context, 'riffle.find', QUERY_RULES, async (call) =>
    isForDisk(call) ? disk().findInFile(call) : findInTarget(activeTarget(), call.options),
  );
}
