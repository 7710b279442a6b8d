import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import type { Direction } from '../../core/spec/options';
import type { Rules } from '../../core/spec/rules';
import { registerCommand, type Call } from '../command';
import type { Disk } from '../disk-commands';
import { activeTarget } from '../document/target';
import { isForDisk, PATH_RULES, type PathOptions } from '../path-options';
import { sampleOf } from '../picker/sample';
import { pickSort } from '../picker/sort-picker';
import { activeScope, sortSettings } from '../settings';
import { recall, remember, type Sort } from './last-sort';
import { RULES_WITH_PRESET, withPreset, type PresetOptions } from './presets';
import { sortTarget, subjectOf } from './sort-target';

type Options = PresetOptions & PathOptions;

const RULES: Rules<Options> = { ...RULES_WITH_PRESET, ...PATH_RULES };

export function register(context: vscode.ExtensionContext, disk: Disk): void {
  const state = context.globalState;

  /** Runs a sort that is settled, on the editor's text or on the file behind it. */
  async function run(call: Call<Options>, sort: Sort<Options>, onDisk = isForDisk(call)): Promise<void> {
    if (onDisk) await disk().sortFile(call, sort);
    else await sortTarget(activeTarget(), sort, !call.options);
    remember(state, 'lastSort', sort);
  }

  function oneStep(call: Call<Options>, order: Direction): Promise<void> {
    return run(call, { options: { ...sortSettings(activeScope()), ...given(call), order }, byCursor: true });
  }

  async function picked(call: Call<Options>, onDisk: boolean): Promise<void> {
    if (call.options) return run(call, { options: given(call) }, onDisk);
    const options = await (onDisk ? disk().pickAndSortFile(call, state) : pickAndSortText(state));
    remember(state, 'lastSort', { options });
  }

  async function again(call: Call<Options>): Promise<void> {
    const last = recall(state, 'lastSort');
    if (last) return run(call, { ...last, options: { ...last.options, ...given(call) } });
    if (call.options) throw new RiffleError('input', vscode.l10n.t('There is no sort to repeat yet.'));
    return picked(call, isForDisk(call));
  }

  registerCommand(context, 'riffle.sortAscending', RULES, (call) => oneStep(call, 'asc'));
  registerCommand(context, 'riffle.sortDescending', RULES, (call) => oneStep(call, 'desc'));
  registerCommand(context, 'riffle.sort', RULES, (call) => picked(call, isForDisk(call)));
  registerCommand(context, 'riffle.sortFile', RULES, (call) => picked(call, true));
  registerCommand(context, 'riffle.sortAgain', RULES, again);
}

async function pickAndSortText(state: vscode.Memento): Promise<Options> {
  const target = activeTarget();
  const subject = subjectOf(target, { options: { unit: 'auto' }, byCursor: true });
  const { options } = await pickSort({ ...sampleOf(subject), scope: target.document }, state);
  await sortTarget(target, { options }, true);
  return options;
}

function given({ options }: Call<Options>): Options {
  return withPreset(options ?? {}, activeScope());
}
