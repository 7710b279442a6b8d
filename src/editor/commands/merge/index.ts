import type * as vscode from 'vscode';
import { MERGE_RULES, type MergeOptions } from '../../../core/options/options';
import type { Rules } from '../../../core/options/validate';
import { activeTarget } from '../../document/target';
import type { OnDisk } from '../../workbench/command';
import { isForDisk } from '../../workbench/path-options';
import { registerSortCommand } from '../../workbench/sort-command';
import { mergeTarget } from './in-editor';
import type * as onDisk from './on-disk';

const RULES: Rules<Pick<MergeOptions, 'mode'>> = { mode: MERGE_RULES.mode };

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  registerSortCommand(context, 'riffle.mergeFiles', RULES, async (call) => disk().mergeFiles(call));
  registerSortCommand(context, 'riffle.merge', RULES, async (call) =>
    isForDisk(call) ? disk().mergeFiles(call) : mergeTarget(activeTarget(), call.options),
  );
}
