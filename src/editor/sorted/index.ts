import type * as vscode from 'vscode';
import { MERGE_RULES } from '../../core/spec/option-rules';
import type { MergeOptions } from '../../core/spec/options';
import type { Rules } from '../../core/spec/rules';
import { registerCommand, type Call } from '../command';
import type { Disk } from '../disk-commands';
import { activeTarget } from '../document/target';
import { isForDisk, PATH_RULES, type PathOptions } from '../path-options';
import { activeScope } from '../settings';
import { RULES_WITH_PRESET, withPreset, type PresetOptions } from '../sort/presets';
import { checkTarget } from './check';
import { findInTarget } from './find';
import { mergeTarget } from './merge';
import { SOUGHT_RULES, type SoughtOptions } from './sought';

type Options = PresetOptions & PathOptions;

const RULES: Rules<Options> = { ...RULES_WITH_PRESET, ...PATH_RULES };
const MERGE: Rules<Options & MergeOptions> = { ...RULES, mode: MERGE_RULES.mode };
const FIND: Rules<Options & SoughtOptions> = { ...RULES, ...SOUGHT_RULES };

/** The commands for text that is sorted already. */
export function register(context: vscode.ExtensionContext, disk: Disk): void {
  function add<Given extends Options>(
    id: string,
    rules: Rules<Given>,
    run: (call: Call<Omit<Given, 'preset'>>) => Promise<void>,
  ): void {
    registerCommand(context, id, rules, ({ options, ...call }) =>
      run({ ...call, options: options && withPreset(options, activeScope()) }),
    );
  }

  add('riffle.mergeFiles', MERGE, async (call) => disk().mergeFiles(call));
  add('riffle.merge', MERGE, async (call) =>
    isForDisk(call) ? disk().mergeFiles(call) : mergeTarget(activeTarget(), call.options),
  );
  add('riffle.check', RULES, async (call) =>
    isForDisk(call) ? disk().checkFile(call) : checkTarget(activeTarget(), call.options),
  );
  add('riffle.find', FIND, async (call) =>
    isForDisk(call) ? disk().findInFile(call) : findInTarget(activeTarget(), call.options),
  );
}
