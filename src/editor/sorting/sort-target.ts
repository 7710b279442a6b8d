import { l10n, Range } from 'vscode';
import { describeSort, type Summary } from '../../core/document/summary';
import { applyChanges } from '../document/edit';
import { highlight } from '../document/highlight';
import { piecesOf, spansOf } from '../document/pieces';
import { contentsOf, fillSlots, hasSlots, type Filling } from '../document/slots';
import type { Target } from '../document/target';
import { resolvingAmbiguity } from '../quick-pick/ambiguity';
import type { Sort } from '../workbench/last-sort';
import { showNote } from '../workbench/messages';
import { isLong, runTask } from '../worker/run-task';
import type { SortInput } from '../worker/tasks/sort';

/** `level` says which of the lists around the cursor is meant, from 0 for the innermost. */
type ScopedSort = Sort & { readonly level?: number };

/** Sorts what is selected, and says what was done. `ask`: a person is there to settle what is ambiguous. */
export async function sortTarget(target: Target, sort: ScopedSort, ask: boolean): Promise<void> {
  const input = sortInputOf(target, sort);
  const spans = spansOf(target, sort.options.unit);
  const setup = {
    title: l10n.t('Sorting'),
    long: isLong('pieces' in input ? input.pieces : spans, sort.options),
  };
  const unit = target.kind === 'fragments' && { unit: 'item' as const };
  const sorted = await resolvingAmbiguity(sort.options, ask, (options) =>
    runTask('sort', { input, options: { ...options, ...unit } }, setup),
  );
  const contents = hasSlots(target) ? contentsOf(target) : [];
  const inOrder = (order: Uint32Array): Filling[] => Array.from(order, (index) => contents[index]);
  const changes =
    'order' in sorted
      ? fillSlots(target, inOrder(sorted.order))
      : spans.map((span, i) => ({ span, text: sorted.texts[i] }));
  const moved = await applyChanges(target, changes);
  if (target.kind === 'document' && 'span' in sorted && sorted.span) {
    const { document } = target;
    const [start, end] = [sorted.span.start, sorted.span.end].map((offset) => document.positionAt(offset));
    // A mark over everything would tell nothing.
    if (start.line > 0 || end.line < document.lineCount - 1 || start.character > 0)
      highlight(document, new Range(start, end));
  }
  showNote(describe(sorted.summaries, moved));
}

export function sortInputOf(target: Target, { options, byCursor, level = 0 }: ScopedSort): SortInput {
  if (target.kind === 'document' && options.scope === 'cursor') {
    const offset = target.document.offsetAt(target.selections[0].active);
    const [piece] = piecesOf(target, target.lines, byCursor);
    return { pieces: [{ ...piece, scope: { kind: 'cursor', offset, level } }] };
  }
  if (!hasSlots(target)) return { pieces: piecesOf(target, spansOf(target, options.unit), byCursor) };
  return {
    keys: target.parts.map(({ text }) => text),
    lines: target.parts.map(({ firstLine }) => firstLine),
  };
}

function describe(summaries: readonly Summary[], moved: boolean): string {
  if (summaries.every(({ records }) => records < 2)) {
    const remarks = summaries.flatMap(({ notes }) => notes).join('; ');
    if (remarks) return l10n.t('Nothing to sort ({0}).', remarks);
    return l10n.t('Nothing to sort. Select two records or more, or nothing for the whole document.');
  }
  const notes = totals(summaries).map(describeSort).join('; ');
  const note = summaries.length > 1 ? l10n.t('{0}, in {1} selections', notes, summaries.length) : notes;
  return moved ? note : l10n.t('Already in order. {0}', note);
}

/** One summary for all the selections that were read in the same way. */
function totals(summaries: readonly Summary[]): Summary[] {
  const byPlan = new Map<string, Summary>();
  for (const summary of summaries) {
    const plan = JSON.stringify(summary.plan);
    const { records = 0, written = 0, unparsed = 0 } = byPlan.get(plan) ?? {};
    byPlan.set(plan, {
      ...summary,
      records: records + summary.records,
      written: written + summary.written,
      unparsed: unparsed + summary.unparsed,
    });
  }
  return [...byPlan.values()];
}
