// Whose settings apply: those of a file's folder, and of its language.
import * as vscode from 'vscode';
import { targetFiles } from './active-tab';
import type { Call } from './command';
import { uriOf, type PathOptions } from './path-options';

/** An open document, or what is known of a file that is closed or too large to open. */
export type SettingsScope = vscode.TextDocument | { readonly uri: vscode.Uri; readonly languageId: string };

const EMPTY_SCHEME = 'riffle-empty';

/** The scope of the first file that a call is about, else of the active editor. */
export async function scopeOfCall(call: Call<PathOptions>): Promise<SettingsScope | undefined> {
  const [input] = [call.options?.input ?? []].flat();
  const [file] = input === undefined ? targetFiles(call) : [uriOf(input)];
  return file ? scopeOfFile(file) : vscode.window.activeTextEditor?.document;
}

export async function scopeOfFile(uri: vscode.Uri): Promise<SettingsScope> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  return open ?? { uri, languageId: await languageOf(uri) };
}

/** No API tells a file's language without reading it, so VS Code is asked about an empty document of that name. */
async function languageOf({ path }: vscode.Uri): Promise<string> {
  const provider = vscode.workspace.registerTextDocumentContentProvider(EMPTY_SCHEME, {
    provideTextDocumentContent: () => '',
  });
  try {
    const empty = vscode.Uri.from({ scheme: EMPTY_SCHEME, path: path.replace(/\.gz$/i, '') });
    return (await vscode.workspace.openTextDocument(empty)).languageId;
  } finally {
    provider.dispose();
  }
}
