import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';

/** A stretch of a document, with its text when the command began. */
export interface Span {
  readonly range: vscode.Range;
  readonly text: string;
  /** From 1, for messages. */
  readonly firstLine: number;
}

/**
 * - `document`: nothing is selected.
 * - `lines`: one selection or more over several lines, each to be handled by itself.
 * - `inline`: one selection inside a line.
 * - `column`: one selection on each of several lines.
 * - `fragments`: selections inside lines, some of which share a line.
 */
export type TargetKind = 'document' | 'lines' | 'inline' | 'column' | 'fragments';

/** What a command works on. Both lists are in document order. */
export interface Target {
  readonly kind: TargetKind;
  readonly editor: vscode.TextEditor;
  readonly document: vscode.TextDocument;
  /** The document's version when the spans were read. */
  readonly version: number;
  readonly selections: readonly vscode.Selection[];
  /** Each selection as whole lines, with their endings. Selections that share a line give one span. */
  readonly lines: readonly Span[];
  /** Just what is selected, for `inline`, `column` and `fragments`; otherwise empty. */
  readonly parts: readonly Span[];
}

export function activeTarget(): Target {
  const editor = vscode.window.activeTextEditor;
  if (editor) return targetOf(editor);
  throw new RiffleError(
    'input',
    vscode.l10n.t('This command needs text in an editor. VS Code withholds files over 50 MB from it.'),
  );
}

export function targetOf(editor: vscode.TextEditor): Target {
  const { document, selections } = editor;
  const all = selections.map(withoutNextLine(document)).sort((a, b) => a.start.compareTo(b.start));
  const kind = selections.every((selection) => selection.isEmpty) ? 'document' : kindOf(all);
  // In a column selection an empty range is a line too short to reach the column. Elsewhere it is a stray cursor.
  const ranges = kind === 'column' || all.length === 1 ? all : all.filter((range) => !range.isEmpty);
  const read = (range: vscode.Range): Span => spanOf(document, range);
  const lines =
    kind === 'document' ? [lineRange(document, 0, document.lineCount - 1)] : wholeLines(document, ranges);
  const parts = kind === 'document' || kind === 'lines' ? [] : ranges.map(read);
  return { kind, editor, document, version: document.version, selections, lines: lines.map(read), parts };
}

/** What helps to tell a text's structure: the file's name and the language. */
export function originOf(document: vscode.TextDocument): { name: string; language: string } {
  return { name: nameOf(document.uri), language: document.languageId };
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function endOfLine(document: vscode.TextDocument): string {
  return document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
}

export function spanOf(document: vscode.TextDocument, range: vscode.Range): Span {
  return { range, text: document.getText(range), firstLine: range.start.line + 1 };
}

function kindOf(ranges: readonly vscode.Range[]): TargetKind {
  if (ranges.some((range) => !range.isSingleLine)) return 'lines';
  if (ranges.length === 1) return 'inline';
  const sharesLine = ranges.some((range, i) => i > 0 && range.start.line === ranges[i - 1].start.line);
  return sharesLine ? 'fragments' : 'column';
}

/** A selection that ends at column 0 leaves that line out. */
function withoutNextLine(document: vscode.TextDocument): (range: vscode.Range) => vscode.Range {
  return ({ start, end }) =>
    new vscode.Range(
      start,
      end.character === 0 && end.line > start.line ? document.lineAt(end.line - 1).range.end : end,
    );
}

function wholeLines(document: vscode.TextDocument, ranges: readonly vscode.Range[]): vscode.Range[] {
  const stretches: { first: number; last: number }[] = [];
  for (const { start, end } of ranges) {
    const previous = stretches.at(-1);
    if (previous?.last === start.line) previous.last = end.line;
    else stretches.push({ first: start.line, last: end.line });
  }
  return stretches.map(({ first, last }) => lineRange(document, first, last));
}

function lineRange(document: vscode.TextDocument, first: number, last: number): vscode.Range {
  return new vscode.Range(new vscode.Position(first, 0), document.lineAt(last).rangeIncludingLineBreak.end);
}
