import type * as vscode from 'vscode';
import type { Rules } from '../../core/options/validate';
import { registerCommand, type Call } from './command';
import { PATH_RULES, type PathOptions } from './path-options';
import { RULES_WITH_PRESET, withPreset, type PresetOptions } from './presets';
import { scopeOfCall } from './settings-scope';

export type SortCommandOptions = PresetOptions & PathOptions;

/** Registers a command that takes the options of a sort, a preset and paths, and those in `ownRules`. */
export function registerSortCommand<Own extends object>(
  context: vscode.ExtensionContext,
  id: string,
  ownRules: Rules<Own>,
  run: (call: Call<Omit<SortCommandOptions & Own, 'preset'>>) => Promise<void>,
): void {
  const rules = { ...RULES_WITH_PRESET, ...PATH_RULES, ...ownRules } as Rules<SortCommandOptions & Own>;
  registerCommand(context, id, rules, async (call) => {
    const scope = call.options?.preset === undefined ? undefined : await scopeOfCall(call);
    await run({ ...call, options: call.options && withPreset(call.options, scope) });
  });
}
