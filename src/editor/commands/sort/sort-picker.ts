import type * as vscode from 'vscode';
import type { SortOptions } from '../../../core/options/options';
import { type Destination, type Draft, type Source, type View } from '../../quick-pick/draft';
import { Steps } from '../../quick-pick/steps';
import { recall, remember } from '../../workbench/last-sort';
import { readPreset, type Preset } from '../../workbench/presets';
import { sortSettings } from '../../workbench/settings';
import { isLong, runSilently } from '../../worker/run-task';
import { outlineOf, type DryRun } from '../../worker/tasks/dry-run';
import { obstacleTo } from './algorithm-choice';
import { mainPage } from './main-page';

export interface Picked {
  readonly options: Preset;
  readonly destination?: Destination;
  readonly extent?: number;
}

/** Asks how to sort, starting from the settings. Nothing is touched until it returns. */
export function pickSort(source: Source, state: vscode.Memento): Promise<Picked> {
  const defaults: Draft = {
    order: 'asc',
    ...sortSettings(source.scope),
    destination: source.file && 'beside',
    extent: source.extents?.findIndex(({ isDefault }) => isDefault),
  };
  const last = recall(state, 'lastPick')?.options;
  /** Every change, for Back to take off again. */
  const changes: Draft[] = [];
  return Steps.run(async (steps) => {
    for (;;) {
      const chosen: Draft = Object.assign({}, ...changes);
      const view = await viewOf(source, { ...defaults, ...chosen }, steps.signal);
      const first = changes.length === 0;
      const page = await mainPage(view, first && last ? { ...defaults, ...last } : undefined);
      const action = await steps.choose({ ...page, first });
      const { destination, extent, ...options } = view.draft;
      const place = { destination, extent };
      if (action === undefined) changes.pop();
      else if (typeof action === 'function') {
        const change = await action(steps);
        if (change) changes.push(change);
      } else if ('preset' in action) return { options: readPreset(action.preset, source.scope), ...place };
      else if ('again' in action) return { options: action.again, ...place };
      else {
        const { keys, algorithm } = options;
        const kept = { ...chosen, keys, ...(chosen.algorithm && { algorithm }), ...action.change };
        // A plain Enter chooses nothing, and must not wipe out the last choice.
        if (!first || Object.keys(action.change).length > 0) remember(state, 'lastPick', { options: kept });
        return { options: { ...options, ...action.change }, ...place };
      }
    }
  });
}

/** Completes a draft: the field at the cursor is the key, and an algorithm that no longer fits gives way. */
async function viewOf(whole: Source, given: Draft, signal: AbortSignal): Promise<View> {
  const source = { ...whole, ...whole.extents?.[given.extent ?? 0].read() };
  const input = source.sample;
  const outline = outlineOf(input, given);
  const field = outline.cursorField;
  const keyed = field !== undefined && !given.keys ? { ...given, keys: [{ field }] } : given;
  const preview = (changes: readonly Draft[]): Promise<DryRun[]> => {
    const choices = changes.map((change): SortOptions => ({ ...keyed, algorithm: 'auto', ...change }));
    const long = choices.some((options) => isLong([], options));
    return runSilently('dryRun', { input, choices }, { long, signal });
  };
  const [dryRun] = await preview([{}]);
  const draft: Draft = obstacleTo(keyed.algorithm ?? 'auto', dryRun, source)
    ? { ...keyed, algorithm: 'auto' }
    : keyed;
  return { source, draft, outline, dryRun, preview };
}
