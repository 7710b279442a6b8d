import * as vscode from 'vscode';
import { pluralize } from '../../../core/format';
import { fixesOf } from '../../../core/regions/review';
import { applyChanges } from '../../document/edit';
import { activeTarget, spanOf } from '../../document/target';
import { showError } from '../../workbench/errors';
import { showNote, showWarning } from '../../workbench/messages';
import { currentReview, editsFor, rangeOf, reviewOf, setting } from './review';

/** VS Code waits 1.5 s for all of an extension's edits, and stops asking a listener that is late three times. */
const SAVE_MILLISECONDS = 1200;

export async function sortRegions(): Promise<void> {
  const target = activeTarget();
  const review = await reviewOf(target.document);
  const { regions, mistakes, disorders } = review;
  const changes = fixesOf(review).map((fix) => ({
    span: spanOf(target.document, rangeOf(fix)),
    text: fix.text,
  }));
  // Whatever is selected, the command is about the document, and leaves the selection alone.
  await applyChanges({ ...target, kind: 'document' }, changes);

  const { t } = vscode.l10n;
  if (mistakes.length > 0) showWarning(t('Line {0}: {1}', mistakes[0].line + 1, mistakes[0].message));
  if (regions === 0)
    showNote(t('This document has no regions. Select a list and run Keep Sorted to make one.'));
  else if (disorders.length === 0) showNote(t('Already in order: {0}', pluralize(regions, 'region')));
  else showNote(t('Sorted {0} of {1}', disorders.length, pluralize(regions, 'region')));
}

/** A save after a delay comes in the middle of typing, when lines must not jump. */
export function sortOnSave(event: vscode.TextDocumentWillSaveEvent): void {
  const { document, reason } = event;
  if (reason !== vscode.TextDocumentSaveReason.AfterDelay && setting('onSave', document))
    event.waitUntil(editsInTime(document).catch((error) => (showError(error), [])));
}

async function editsInTime(document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
  let timer;
  const deadline = new Promise<'late'>((resolve) => (timer = setTimeout(resolve, SAVE_MILLISECONDS, 'late')));
  const review = await Promise.race([currentReview(document), deadline]);
  clearTimeout(timer);
  if (review !== 'late') return review ? editsFor(document, fixesOf(review)) : [];
  showWarning(
    vscode.l10n.t('Sorting took too long, so the file was saved unsorted. Run Sort Marked Regions.'),
  );
  return [];
}
