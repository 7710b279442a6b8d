import * as vscode from 'vscode';
import type { InputText } from '../../../core/document/inputs';
import { countedRecords } from '../../../core/document/summary';
import { RiffleError } from '../../../core/errors';
import type { MergeMode, MergeOptions, SortOptions } from '../../../core/options/options';
import { Steps, type Page } from '../../quick-pick/steps';
import { detectOrder } from '../../sorting/detect-order';
import { answered, forMessage } from '../../workbench/messages';
import { isLong, runTask } from '../../worker/run-task';
import type { Detected } from '../../worker/tasks/detect';
import { askMatchKey, matchRow, modeRows } from './modes';

export interface PickedMerge {
  /** Sorted, if the person chose "Sort, then merge". */
  readonly inputs: readonly InputText[];
  readonly options: MergeOptions;
  readonly toNewDocument: boolean;
}

interface Prepared extends Detected {
  readonly inputs: readonly InputText[];
  readonly counts: Record<MergeMode, number>;
}

type Choice = { mode: MergeMode } | 'result' | 'key';

/** Detects how the inputs are sorted, and asks which records to keep. */
export async function pickMerge(given: readonly InputText[], settings: SortOptions): Promise<PickedMerge> {
  let toNewDocument = false;
  for (let wanted = settings; ;) {
    const prepared = await prepare(given, wanted);
    const { inputs, options } = prepared;
    const choice = await Steps.run(async (steps) => {
      for (;;) {
        const choice = await answered(steps.choose(modePage(prepared, toNewDocument)));
        if (typeof choice === 'object') return choice;
        if (choice === 'result') toNewDocument = !toNewDocument;
        else {
          const change = await askMatchKey(steps, inputs, options);
          if (change) return change;
        }
      }
    });
    if ('mode' in choice) return { inputs, options: { ...options, ...choice }, toNewDocument };
    wanted = { ...settings, keys: [choice.key] };
  }
}

async function prepare(inputs: readonly InputText[], wanted: SortOptions): Promise<Prepared> {
  const detected = await detectOrder(inputs, wanted);
  const { options } = detected;
  const setup = { title: vscode.l10n.t('Comparing the lists'), long: isLong(inputs, options) };
  const counted = async (inputs: readonly InputText[]): Promise<Prepared> => ({
    ...detected,
    inputs,
    counts: await runTask('countModes', { inputs, options }, setup),
  });
  try {
    return await counted(inputs);
  } catch (error) {
    if (!(error instanceof RiffleError) || error.code !== 'unsorted') throw error;
    await answered(
      vscode.window.showWarningMessage(forMessage(error.message), vscode.l10n.t('Sort, then merge')),
    );
    const sorted = await runTask('sortEach', { inputs, options }, setup);
    return counted(inputs.map((input, i) => ({ ...input, text: sorted[i].text })));
  }
}

function modePage({ inputs, options, keys, shape, counts }: Prepared, toNewDocument: boolean): Page<Choice> {
  return {
    title: vscode.l10n.t('Merge {0} lists, sorted by {1}', inputs.length, keys),
    placeholder: vscode.l10n.t('What should the result hold?'),
    first: true,
    rows: [
      ...modeRows((mode) => countedRecords(counts[mode], shape)),
      vscode.l10n.t('options'),
      {
        label: toNewDocument
          ? vscode.l10n.t('Merge in place instead')
          : vscode.l10n.t('Use a new document instead'),
        icon: 'new-file',
        description: toNewDocument
          ? vscode.l10n.t('Now the result opens in a new document')
          : vscode.l10n.t('Now the result replaces all that is selected'),
        value: 'result',
      },
      matchRow(options),
    ],
  };
}
