import { l10n, Range } from 'vscode';
import type { CursorList } from '../../core/document/lists-around';
import type { Span } from '../../core/span';
import { piecesOf } from '../document/pieces';
import { spanOf, type Target } from '../document/target';
import { isLong, runTask } from '../worker/run-task';
import type { SortInput } from '../worker/tasks/sort';

/** The lists around the cursor, innermost first. There are none where something is selected. */
export async function listsAtCursor(target: Target): Promise<CursorList[]> {
  if (target.kind !== 'document') return [];
  const [piece] = piecesOf(target, target.lines, true);
  return runTask('lists', piece, {
    title: l10n.t('Finding the lists'),
    long: isLong([piece], { unit: 'auto' }),
  });
}

/** One of those lists as if it were selected, for previews. */
export function listInputOf(target: Target, { start, end }: Span): SortInput {
  const { document } = target;
  const span = spanOf(document, new Range(document.positionAt(start), document.positionAt(end)));
  const kind = span.range.isSingleLine ? 'inline' : 'lines';
  const spans = [span];
  return {
    pieces: piecesOf({ ...target, kind, lines: spans, parts: kind === 'inline' ? spans : [] }, spans),
  };
}
