import * as vscode from 'vscode';
import type { ReadFile } from '../../core/syntax/grammars';

/** Reads the grammars in a browser, wherever the extension is installed. */
export function webGrammarFiles(folder: vscode.Uri): ReadFile {
  return async (name) => vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name.replace(/.*\//, '')));
}
