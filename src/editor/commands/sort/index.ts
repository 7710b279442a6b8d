import * as vscode from 'vscode';
import { RiffleError } from '../../../core/errors';
import { activeTarget } from '../../document/target';
import { sortTarget } from '../../sorting/sort-target';
import type { OnDisk, Call } from '../../workbench/command';
import { recall, remember, type Sort } from '../../workbench/last-sort';
import { isForDisk } from '../../workbench/path-options';
import { scopeSetting, sortSettings } from '../../workbench/settings';
import { registerSortCommand, type SortCommandOptions as Options } from '../../workbench/sort-command';
import { scopeOfCall } from '../../workbench/settings-scope';
import { pickAndSortText } from './in-editor';
import type * as onDisk from './on-disk';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  const state = context.globalState;

  /** Runs a sort that is settled, on the editor's text or on the file behind it. */
  async function run(call: Call<Options>, sort: Sort<Options>, onDisk = isForDisk(call)): Promise<void> {
    if (onDisk) await disk().sortFile(call, sort);
    else {
      const target = activeTarget();
      const scope = call.options ? 'document' : scopeSetting(target.document);
      await sortTarget(target, { ...sort, options: { scope, ...sort.options } }, !call.options);
    }
    remember(state, 'lastSort', sort);
  }

  async function oneStep(call: Call<Options>, fixed: Options): Promise<void> {
    const settings = sortSettings(await scopeOfCall(call));
    if (call.options?.list) delete settings.by;
    return run(call, { options: { ...settings, ...call.options, ...fixed }, byCursor: true });
  }

  async function picked(call: Call<Options>, onDisk: boolean): Promise<void> {
    if (call.options) return run(call, { options: call.options }, onDisk);
    const options = await (onDisk ? disk().pickAndSortFile(call, state) : pickAndSortText(state));
    remember(state, 'lastSort', { options });
  }

  async function again(call: Call<Options>): Promise<void> {
    const last = recall(state, 'lastSort');
    if (last) return run(call, { ...last, options: { ...last.options, ...call.options } });
    if (call.options) throw new RiffleError('input', vscode.l10n.t('There is no sort to repeat yet.'));
    return picked(call, isForDisk(call));
  }

  registerSortCommand(context, 'riffle.sortAscending', {}, (call) => oneStep(call, { order: 'asc' }));
  registerSortCommand(context, 'riffle.sortDescending', {}, (call) => oneStep(call, { order: 'desc' }));
  registerSortCommand(context, 'riffle.sortRecursively', {}, (call) => oneStep(call, { recursive: true }));
  registerSortCommand(context, 'riffle.sort', {}, (call) => picked(call, isForDisk(call)));
  registerSortCommand(context, 'riffle.sortFile', {}, (call) => picked(call, true));
  registerSortCommand(context, 'riffle.sortAgain', {}, again);
}
