import * as vscode from 'vscode';
import { difference } from '../../core/difference';
import { RiffleError } from '../../core/errors';
import { endOfLine, type Span, type Target } from './target';

/** VS Code gives an extension no document that starts out this long, but lets one grow past it. */
const MAX_OPENED_CHARACTERS = 50 * 1024 * 1024;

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

  const editor = await shownEditor(target);
  checkUnchanged(target);
  const accepted = await editor.edit((builder) =>
    edits.forEach(({ range, newText }) => builder.replace(range, newText)),
  );
  if (!accepted) checkUnchanged(target);
  if (document.version === target.version) {
    throw new RiffleError('input', vscode.l10n.t('The document is read-only, so nothing was changed.'));
  }
  editor.selections = selectionsAfter(target, changes, starts);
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
  const isLarge = content.length >= MAX_OPENED_CHARACTERS;
  const document = await vscode.workspace.openTextDocument({ content: isLarge ? '' : content, language });
  const editor = await vscode.window.showTextDocument(document);
  if (!isLarge) return;
  await editor.edit((builder) => {
    builder.setEndOfLine(content.includes('\r\n') ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF);
    builder.insert(new vscode.Position(0, 0), content);
  });
}

function withCrlf(change: Change): Change {
  return { ...change, text: change.text.replace(/(?<!\r)\n/g, '\r\n') };
}

/**
 * An editor object dies when its tab is hidden, which a person may well do during long work. The tab is then shown
 * again, since only an edit through an editor respects every way in which a document can be read-only.
 */
async function shownEditor({ editor, document }: Target): Promise<vscode.TextEditor> {
  const visible = vscode.window.visibleTextEditors;
  const shown = visible.includes(editor) ? editor : visible.find((other) => other.document === document);
  return (
    shown ?? vscode.window.showTextDocument(document, { viewColumn: editor.viewColumn, preserveFocus: true })
  );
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
