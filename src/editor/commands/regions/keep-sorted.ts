import * as vscode from 'vscode';
import { pluralize } from '../../../core/format';
import { applyChanges } from '../../document/edit';
import { piecesOf } from '../../document/pieces';
import { activeTarget, spanOf } from '../../document/target';
import { showNote, withRemarks } from '../../workbench/messages';
import { isLong, runTask } from '../../worker/run-task';

/** Puts markers around what is selected, or around the list at the cursor, and sorts it. */
export async function keepSorted(): Promise<void> {
  const target = activeTarget();
  const { document, kind, lines, selections } = target;
  const whole = document.getText();
  const cursor = { kind: 'cursor', offset: document.offsetAt(selections[0].active), level: 0 } as const;
  const pieces = piecesOf(target, lines).map((piece, i) =>
    kind === 'document'
      ? { ...piece, scope: cursor }
      : { ...piece, within: { text: whole, start: document.offsetAt(lines[i].range.start) } },
  );
  const results = await runTask('wrap', pieces, {
    title: vscode.l10n.t('Sorting'),
    long: isLong([{ text: whole }]),
  });

  const regions = results.flatMap(({ regions }) => regions);
  const rangeOf = (start: number, end: number): vscode.Range =>
    new vscode.Range(document.positionAt(start), document.positionAt(end));
  await applyChanges(
    target,
    regions.map(({ start, end, text }) => ({ span: spanOf(document, rangeOf(start, end)), text })),
  );
  const count = regions.reduce((sum, { entries }) => sum + entries, 0);
  const note = vscode.l10n.t(
    'Keeping {0} sorted, in {1}',
    pluralize(count, 'entry', 'entries'),
    pluralize(regions.length, 'region'),
  );
  showNote(
    withRemarks(
      note,
      results.flatMap(({ warnings }) => warnings),
    ),
  );
}
