import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { difference } from './difference';
import { endOfLine, type Span, type Target } from './target';

/** New text for a span. */
export interface Change {
  readonly span: Span;
  readonly text: string;
  /** What to select afterwards, as offsets into `text`, or `false` for nothing. Default: all of it. */
  readonly select?: readonly [number, number] | false;
}

/**
 * Applies changes, given in document order, as one undo step, and selects the results. Only the lines
 * that differ are replaced, since the edit costs more than any sort. False if nothing differs.
 */
export async function applyChanges(target: Target, given: readonly Change[]): Promise<boolean> {
  const { document } = target;
  checkUnchanged(target);
  const changes = endOfLine(document) === '\n' ? given : given.map(withCrlf);
  const starts = changes.map(({ span }) => document.offsetAt(span.range.start));
  const edits = changes.flatMap(({ span, text }, i) => {
    const differing = difference(span.text, text);
    if (!differing) return [];
    const [start, end] = [differing.start, differing.end].map((at) => document.positionAt(starts[i] + at));
    return [vscode.TextEdit.replace(new vscode.Range(start, end), differing.text)];
  });
  if (edits.length === 0) return false;

  const editor = visibleEditor(target);
  const accepted = await (editor ? editVisible(editor, edits) : editHidden(document, edits));
  if (!accepted) checkUnchanged(target);
  if (document.version === target.version) {
    throw new RiffleError('input', vscode.l10n.t('The document is read-only, so nothing was changed.'));
  }
  if (editor) editor.selections = selectionsAfter(target, changes, starts);
  return true;
}

/** Throws if the document is no longer what the target was read from. */
export function checkUnchanged({ document, version }: Target): void {
  if (!document.isClosed && document.version === version) return;
  throw new RiffleError(
    'input',
    vscode.l10n.t('The document changed meanwhile, so nothing was applied. Run the command again.'),
  );
}

/** Shows a result in a new, untitled document. */
export async function openResult(content: string, language?: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language }));
}

function withCrlf(change: Change): Change {
  return { ...change, text: change.text.replace(/(?<!\r)\n/g, '\r\n') };
}

/** An editor object dies when its tab is hidden, which a person may well do during long work. */
function visibleEditor({ editor, document }: Target): vscode.TextEditor | undefined {
  const visible = vscode.window.visibleTextEditors;
  return visible.includes(editor) ? editor : visible.find((other) => other.document === document);
}

function editVisible(editor: vscode.TextEditor, edits: readonly vscode.TextEdit[]): Thenable<boolean> {
  return editor.edit((builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)));
}

function editHidden(document: vscode.TextDocument, edits: readonly vscode.TextEdit[]): Thenable<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, edits);
  return vscode.workspace.applyEdit(edit);
}

function selectionsAfter(
  { kind, document, selections }: Target,
  changes: readonly Change[],
  starts: readonly number[],
): readonly vscode.Selection[] {
  if (kind === 'document') return selections;
  const tookLineBreak = selections.some(({ start, end }) => end.character === 0 && end.line > start.line);
  let shift = 0;
  const results = changes.flatMap(({ span, text, select }, i) => {
    const start = starts[i] + shift;
    shift += text.length - span.text.length;
    if (select === false) return [];
    const ending = !tookLineBreak && text.endsWith('\n') ? endOfLine(document).length : 0;
    const [from, to] = (select ?? [0, text.length - ending]).map((at) => document.positionAt(start + at));
    return [selections[0].isReversed ? new vscode.Selection(to, from) : new vscode.Selection(from, to)];
  });
  return results.length > 0 ? results : selections;
}
