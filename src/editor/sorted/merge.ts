import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { DEFAULTS, type MergeOptions } from '../../core/spec/options';
import { withoutEnding } from '../../core/text/envelope';
import type { InputText } from '../../core/text/merge-inputs';
import { describeMerge } from '../../core/text/summary';
import { applyChanges, openResult } from '../document/edit';
import { piecesOf } from '../document/pieces';
import { fillLines } from '../document/slots';
import type { Target } from '../document/target';
import { showNote } from '../messages';
import { readingSettings } from '../settings';
import { isLong, runTask } from '../tasks/run-task';
import { pickMerge, type PickedMerge } from './merge-picker';
import { askSecondInput } from './second-input';

/** The result replaces the first selection, and the lines of the others are removed. */
export async function mergeTarget(target: Target, given: MergeOptions | undefined): Promise<void> {
  const { document } = target;
  const selected = piecesOf(target, target.lines, !given);
  const { inputs, options, toNewDocument } = given ? asGiven(selected, given) : await ask(document, selected);
  const setup = { title: vscode.l10n.t('Merging'), long: isLong(inputs, options) };
  const { text, summary } = await runTask('merge', { inputs, options }, setup);
  if (toNewDocument) await openResult(text, document.languageId);
  else await applyChanges(target, fillLines(target, text === '' ? [] : [{ text: withoutEnding(text) }]));
  showNote(describeMerge(summary, options.mode ?? DEFAULTS.mode));
}

function asGiven(inputs: readonly InputText[], options: MergeOptions): PickedMerge {
  if (inputs.length > 1) return { inputs, options, toNewDocument: false };
  throw new RiffleError('input', vscode.l10n.t('A merge needs two selections or more, on different lines.'));
}

async function ask(document: vscode.TextDocument, selected: readonly InputText[]): Promise<PickedMerge> {
  const inputs = selected.length > 1 ? selected : [...selected, await askSecondInput(document)];
  return pickMerge(inputs, readingSettings(document));
}
