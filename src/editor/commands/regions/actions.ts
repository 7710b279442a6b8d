import * as vscode from 'vscode';
import { fixesOf, type Fix } from '../../../core/regions/review';
import { diagnosticOf } from './problems';
import { currentReview, editsFor } from './review';

/** The quick fix, offered anywhere in a region that is out of order, and `source.fixAll.riffle`. */
export function provideActions(): vscode.Disposable {
  const { QuickFix, SourceFixAll } = vscode.CodeActionKind;
  const fixAll = SourceFixAll.append('riffle');
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, { start, end }, { only }) {
      const review = await currentReview(document);
      if (!review || review.disorders.length === 0) return [];
      const action = (
        title: string,
        kind: vscode.CodeActionKind,
        fixes: readonly Fix[],
      ): vscode.CodeAction => {
        const edit = new vscode.WorkspaceEdit();
        edit.set(document.uri, editsFor(document, fixes));
        return { title, kind, edit };
      };
      const all = (kind: vscode.CodeActionKind): vscode.CodeAction =>
        action(vscode.l10n.t('Sort all keep-sorted regions'), kind, fixesOf(review));
      if (only?.intersects(fixAll)) return [all(fixAll)];

      // Of nested regions, the last to start is the innermost.
      const here = review.disorders.findLast(
        ({ line, fix }) => line <= end.line && start.line <= fix.lines.end,
      );
      if (!here) return [];
      const one = action(vscode.l10n.t('Sort this region'), QuickFix, [here.fix]);
      const preferred = { ...one, isPreferred: true, diagnostics: [diagnosticOf(here)] };
      return review.disorders.length > 1 ? [preferred, all(QuickFix)] : [preferred];
    },
  };
  return vscode.languages.registerCodeActionsProvider('*', provider, {
    providedCodeActionKinds: [QuickFix, fixAll],
  });
}
