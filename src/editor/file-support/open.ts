import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';

const MB = 1024 * 1024;
/** VS Code withholds a larger file from extensions, and is slow to open it. */
const MAX_EDITOR_MB = 50;

/** Opens a file, at a line from 1 if one is given: in the editor if that shows it at once, else in the viewer. */
export async function openFile(uri: vscode.Uri, line?: number): Promise<void> {
  const confirmedMb = vscode.workspace
    .getConfiguration('workbench', uri)
    .get('editorLargeFileConfirmation', Infinity);
  const isTooLarge = (await stat(uri.fsPath)).size > Math.min(confirmedMb, MAX_EDITOR_MB) * MB;
  if (isTooLarge || /\.gz$/i.test(uri.path))
    return vscode.commands.executeCommand('riffle.view', uri, { line });
  const selection = line === undefined ? undefined : new vscode.Range(line - 1, 0, line, 0);
  await vscode.commands.executeCommand('vscode.open', uri, { selection });
}
