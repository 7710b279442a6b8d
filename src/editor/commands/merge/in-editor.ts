import * as vscode from 'vscode';
import type { InputText } from '../../../core/document/inputs';
import { withoutEnding } from '../../../core/document/normalize';
import { describeMerge } from '../../../core/document/summary';
import { RiffleError } from '../../../core/errors';
import { DEFAULTS, type MergeOptions } from '../../../core/options/options';
import { applyChanges, openResult } from '../../document/edit';
import { piecesOf } from '../../document/pieces';
import { fillLines } from '../../document/slots';
import type { Target } from '../../document/target';
import { askSecondInput } from '../../quick-pick/second-input';
import { checkNotEmpty, showNote } from '../../workbench/messages';
import { readingSettings } from '../../workbench/settings';
import { isLong, runTask } from '../../worker/run-task';
import { pickMerge, type PickedMerge } from './merge-picker';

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
  checkNotEmpty(document.getText());
  const inputs = selected.length > 1 ? selected : [...selected, await askSecondInput(document)];
  return pickMerge(inputs, readingSettings(document));
}
