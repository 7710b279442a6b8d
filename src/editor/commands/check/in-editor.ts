import { l10n } from 'vscode';
import { countedRecords, describeKeys } from '../../../core/document/summary';
import { describeFault } from '../../../core/errors';
import type { SortOptions } from '../../../core/options/options';
import type { Plan } from '../../../core/options/plan';
import { checkUnchanged } from '../../document/edit';
import { piecesOf, rangeIn } from '../../document/pieces';
import { searchedSpans, showAnswer } from '../../document/search-scope';
import type { Target } from '../../document/target';
import { detectOrder } from '../../sorting/detect-order';
import { showNote, showWarning, withRemarks } from '../../workbench/messages';
import { readingSettings } from '../../workbench/settings';
import { isLong, runTask } from '../../worker/run-task';

/** Jumps to the first record that is out of order. To find one is an answer, not a failure. */
export async function checkTarget(target: Target, given: SortOptions | undefined): Promise<void> {
  const spans = searchedSpans(target);
  const inputs = piecesOf(target, spans, !given);
  const options = given ?? (await detectOrder(inputs.slice(0, 1), readingSettings(target.document))).options;
  const setup = { title: l10n.t('Checking the order'), long: isLong(spans, options) };
  const results = await runTask('check', { inputs, options }, setup);
  checkUnchanged(target);
  const index = results.findIndex(({ disorder }) => disorder);
  const disorder = results[index]?.disorder;
  if (!disorder) {
    return showInOrder(
      results.reduce((sum, { records }) => sum + records, 0),
      results[0].plan,
    );
  }
  showAnswer(target, spans, [rangeIn(target.document, spans[index], disorder)]);
  showWarning(describeFault(disorder.fault));
}

export function showInOrder(records: number, plan: Plan, remarks: readonly string[] = []): void {
  const note = l10n.t('In order: {0}, by {1}', countedRecords(records, plan.shape), describeKeys(plan));
  showNote(withRemarks(note, remarks));
}
