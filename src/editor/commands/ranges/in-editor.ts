import { l10n } from 'vscode';
import { RiffleError } from '../../../core/errors';
import { needsSeveralInputs, type RangeOperation, type RangeOptions } from '../../../core/ranges/options';
import { describeRanges, sumOf } from '../../../core/ranges/summary';
import type { RangeText } from '../../../core/ranges/text/read-texts';
import { applyChanges, openResult } from '../../document/edit';
import type { Target } from '../../document/target';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { askSecondInput } from '../../quick-pick/second-input';
import { checkNotEmpty, showNote } from '../../workbench/messages';
import { isLong, runTask } from '../../worker/run-task';
import { operationLabel, pickOperation } from './picker';
import { placementOf } from './placement';

export async function runOnTarget(target: Target, given: RangeOptions, ask: boolean): Promise<void> {
  const { op = 'merge' } = given;
  const second = lacksInput(target, op) ? [await secondInput(target, op, ask)] : [];
  const { runs, changes } = placementOf(target, op, second);
  const setup = { title: l10n.t('Working on the ranges'), long: isLong(runs.flat()) };
  const results = await resolvingAmbiguity(given, ask, (options) =>
    runTask(
      'ranges',
      runs.map((inputs) => ({ inputs, options, keepText: ask })),
      setup,
    ),
  );
  const summary = sumOf(results.map(({ summary }) => summary));
  const texts = results.map(({ text }) => text);
  // BED in place of a VCF file's lines would leave a file that is neither.
  const replaces = changes && !(ask && summary.isConverted);
  if (replaces && summary.ranges > 0) await applyChanges(target, changes(texts));
  else if (summary.written > 0) await openResult(texts.join('\n'));
  showNote(describeRanges(summary));
}

export async function pickForTarget(target: Target, settings: RangeOptions): Promise<void> {
  checkNotEmpty(target.document.getText());
  const options = await pickOperation(settings, {
    runsFor: (op) => (lacksInput(target, op) ? undefined : placementOf(target, op).runs),
    furtherInput: l10n.t('with the clipboard or another editor…'),
    keepText: true,
  });
  await runOnTarget(target, options, true);
}

function lacksInput({ lines, parts }: Target, op: RangeOperation): boolean {
  return needsSeveralInputs(op) && lines.length < 2 && parts.length < 2;
}

async function secondInput({ document }: Target, op: RangeOperation, ask: boolean): Promise<RangeText> {
  if (!ask) throw new RiffleError('input', l10n.t('{0} needs two selections or more.', op));
  const { text, file } = await askSecondInput(document, operationLabel(op));
  return { text, name: file };
}
