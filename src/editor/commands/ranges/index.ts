import type * as vscode from 'vscode';
import { oneOf, type Rules } from '../../../core/options/validate';
import { RANGE_RULES, type RangeOptions } from '../../../core/ranges/options';
import { activeTarget } from '../../document/target';
import { registerCommand, type OnDisk, type Call } from '../../workbench/command';
import { isForDisk, PATH_RULES, type PathOptions } from '../../workbench/path-options';
import { sortSettings } from '../../workbench/settings';
import { scopeOfCall } from '../../workbench/settings-scope';
import { pickForTarget, runOnTarget } from './in-editor';
import type * as onDisk from './on-disk';

type Options = RangeOptions & PathOptions;

const RULES: Rules<Options> = { ...RANGE_RULES, ...PATH_RULES };

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  async function run(call: Call<Options>, options: Options): Promise<void> {
    if (isForDisk(call)) await disk().rangeFiles(call, options);
    else await runOnTarget(activeTarget(), options, !call.options);
  }

  registerCommand<Options>(context, 'riffle.mergeRanges', { ...RULES, op: oneOf(['merge']) }, async (call) =>
    run(call, call.options ?? (await settings(call))),
  );
  registerCommand(context, 'riffle.ranges', RULES, async (call) => {
    if (call.options) await run(call, call.options);
    else if (isForDisk(call)) await disk().pickAndRangeFiles(call, await settings(call));
    else await pickForTarget(activeTarget(), await settings(call));
  });
}

/** Of the settings, only the order of day and month bears on ranges. */
async function settings(call: Call<Options>): Promise<RangeOptions> {
  const { dateOrder } = sortSettings(await scopeOfCall(call));
  return dateOrder ? { dateOrder } : {};
}
