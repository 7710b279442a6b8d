import * as vscode from 'vscode';

/** Long enough to see what moved, and gone before the next edit. */
const MILLISECONDS = 1200;

/** Marks a range for a moment, in every editor that shows the document. */
export function highlight(document: vscode.TextDocument, range: vscode.Range): void {
  const mark = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
  });
  for (const editor of vscode.window.visibleTextEditors)
    if (editor.document === document) editor.setDecorations(mark, [range]);
  setTimeout(() => mark.dispose(), MILLISECONDS);
}
