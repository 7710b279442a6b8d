import * as vscode from 'vscode';
import { MARKER_PREFIX } from '../../../core/regions/marker-words';
import type { Remark } from '../../../core/regions/markers';
import { showError } from '../../workbench/errors';
import { currentReview, setting } from './review';
import { PAUSE_MILLISECONDS } from './pause';

/** Shows disorder and wrong markers as problems. `onMarker` is called whenever a document turns out to have one. */
export function watchDocuments(onMarker: () => void): vscode.Disposable {
  const problems = vscode.languages.createDiagnosticCollection('riffle');
  const timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();

  async function check(document: vscode.TextDocument): Promise<void> {
    if (!isEditable(document)) return;
    if (!document.getText().includes(MARKER_PREFIX)) return clear(document);
    onMarker();
    if (!setting('check', document)) return clear(document);
    const review = await currentReview(document);
    if (review) problems.set(document.uri, [...review.mistakes, ...review.disorders].map(diagnosticOf));
  }

  function checkNow(document: vscode.TextDocument): void {
    clearTimeout(timers.get(document));
    timers.delete(document);
    if (document.isClosed) clear(document);
    else check(document).catch(showError);
  }

  function checkSoon(document: vscode.TextDocument): void {
    clearTimeout(timers.get(document));
    timers.set(document, setTimeout(checkNow, PAUSE_MILLISECONDS, document));
  }

  function clear({ uri }: vscode.TextDocument): void {
    if (problems.has(uri)) problems.delete(uri);
  }

  const { workspace } = vscode;
  workspace.textDocuments.forEach(checkNow);
  return vscode.Disposable.from(
    problems,
    workspace.onDidOpenTextDocument(checkNow),
    workspace.onDidCloseTextDocument(checkNow),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      // A region that is pasted may be saved before the pause is over.
      if (contentChanges.some(({ text }) => text.includes(MARKER_PREFIX))) onMarker();
      if (contentChanges.length > 0) checkSoon(document);
    }),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('riffle.keepSorted')) workspace.textDocuments.forEach(checkSoon);
    }),
    { dispose: () => timers.forEach((timer) => clearTimeout(timer)) },
  );
}

export function diagnosticOf({ line, start, end, message }: Remark): vscode.Diagnostic {
  const range = new vscode.Range(line, start, line, end);
  return Object.assign(new vscode.Diagnostic(range, message, vscode.DiagnosticSeverity.Warning), {
    source: 'Riffle',
  });
}

/** Nobody can fix an old revision or an output channel. */
function isEditable({ isUntitled, uri }: vscode.TextDocument): boolean {
  if (isUntitled || uri.scheme === 'file' || uri.scheme === 'vscode-notebook-cell') return true;
  return vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true;
}
