import * as vscode from 'vscode';
import type { InputText } from '../../core/document/inputs';
import { RiffleError } from '../../core/errors';
import { endOfLine, nameOf } from '../document/target';
import { Steps, type Row } from './steps';

type Read = () => Promise<{ text: string; file: string }>;

/** With one selection, the other list is the clipboard or another open editor. */
export async function askSecondInput(
  document: vscode.TextDocument,
  title = vscode.l10n.t('Merge with'),
): Promise<InputText> {
  const rows = [clipboardRow(), ...editorRows(document)];
  const read = await Steps.ask({ title, placeholder: vscode.l10n.t('Where is the second list?'), rows });
  const { text, file } = await read();
  return { text: text.replace(/\r?\n/g, endOfLine(document)), file, language: document.languageId };
}

/** The clipboard may hold a secret, and a browser asks before it is read, so it is read only once chosen. */
function clipboardRow(): Row<Read> {
  const label = vscode.l10n.t('Clipboard');
  const read: Read = async () => {
    const text = await vscode.env.clipboard.readText();
    if (text.trim() !== '') return { text, file: label };
    throw new RiffleError(
      'input',
      vscode.l10n.t('The clipboard is empty. Copy the second list, select it too, or open it in a tab.'),
    );
  };
  return { label, icon: 'clippy', keywords: 'paste copied', value: read };
}

function editorRows({ uri: own }: vscode.TextDocument): Row<Read>[] {
  const uris = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []));
  const others = new Map(uris.map((uri) => [uri.toString(), uri]));
  others.delete(own.toString());
  return [...others.values()].map((uri) => {
    const [file, path] = [nameOf(uri), vscode.workspace.asRelativePath(uri)];
    const value: Read = async () => ({ text: await textOf(uri), file });
    return { label: file, icon: 'file', description: path === file ? undefined : path, value };
  });
}

async function textOf(uri: vscode.Uri): Promise<string> {
  try {
    return (await vscode.workspace.openTextDocument(uri)).getText();
  } catch {
    const advice = vscode.l10n.t('VS Code withholds its text. Use “Riffle: Merge Sorted Files…”.');
    throw new RiffleError('input', advice, { place: { file: nameOf(uri) } });
  }
}
