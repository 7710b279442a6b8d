import * as vscode from 'vscode';
import { checkUnchanged } from './edit';
import { spanOf, type Span, type Target } from './target';

interface Answer {
  readonly version: number;
  readonly selection: vscode.Selection;
  readonly searched: readonly vscode.Range[];
}

const lastAnswers = new WeakMap<vscode.TextDocument, Answer>();

/**
 * Where check and find look: in the selections of several lines, else in the whole document. While their
 * own last answer is still what is selected, they look where they looked then.
 */
export function searchedSpans({ kind, document, version, selections, lines }: Target): readonly Span[] {
  const last = lastAnswers.get(document);
  if (last?.version === version && last.selection.isEqual(selections[0])) {
    return last.searched.map((range) => spanOf(document, range));
  }
  if (kind === 'document' || kind === 'lines') return lines;
  return [spanOf(document, document.validateRange(new vscode.Range(0, 0, document.lineCount, 0)))];
}

/** Selects ranges, and scrolls to the start of the first. */
export function showAnswer(target: Target, searched: readonly Span[], ranges: readonly vscode.Range[]): void {
  checkUnchanged(target);
  const { editor, document, version } = target;
  const selections = ranges.map(({ start, end }) => new vscode.Selection(end, start));
  const [selection] = selections;
  editor.selections = selections;
  editor.revealRange(
    selection.with({ end: selection.start }),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
  lastAnswers.set(document, { version, selection, searched: searched.map(({ range }) => range) });
}
