import type * as vscode from 'vscode';
import { RANGE_RULES, type RangeOptions } from '../../core/ranges/options';
import { oneOf, type Rules } from '../../core/spec/rules';
import { registerCommand, type Call } from '../command';
import type { Disk } from '../disk-commands';
import { activeTarget } from '../document/target';
import { isForDisk, PATH_RULES, type PathOptions } from '../path-options';
import { activeScope, sortSettings } from '../settings';
import { pickForTarget, runOnTarget } from './run-on-target';

type Options = RangeOptions & PathOptions;

const RULES: Rules<Options> = { ...RANGE_RULES, ...PATH_RULES };

export function register(context: vscode.ExtensionContext, disk: Disk): void {
  async function run(call: Call<Options>, options: Options): Promise<void> {
    if (isForDisk(call)) await disk().rangeFiles(call, options);
    else await runOnTarget(activeTarget(), options, !call.options);
  }

  registerCommand<Options>(context, 'riffle.mergeRanges', { ...RULES, op: oneOf(['merge']) }, (call) =>
    run(call, call.options ?? settings()),
  );
  registerCommand(context, 'riffle.ranges', RULES, async (call) => {
    if (call.options) await run(call, call.options);
    else if (isForDisk(call)) await disk().pickAndRangeFiles(call, settings());
    else await pickForTarget(activeTarget(), settings());
  });
}

/** Of the settings, only the order of day and month bears on ranges. */
function settings(): RangeOptions {
  const { dateOrder } = sortSettings(activeScope());
  return dateOrder ? { dateOrder } : {};
}
