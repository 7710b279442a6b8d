import * as vscode from 'vscode';
import type { Call } from './command';

/** The file in the active tab, whether or not the editor hands its text to extensions. */
export function activeTabFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const hasFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasFile ? input.uri : undefined;
}

/**
 * The files that a command has to take from disk: those selected in the Explorer, or the active tab's
 * when it is too large for the editor to hand over. Empty when the command is meant for the editor.
 */
export function targetFiles({ uris, fromExplorer }: Call<unknown>): readonly vscode.Uri[] {
  if (fromExplorer) return uris;
  const withheld = vscode.window.activeTextEditor ? undefined : activeTabFile();
  return withheld ? [withheld] : [];
}

/** Why a command for files cannot act on a virtual file system, or in a browser. */
export function notOnDisk(): string {
  return vscode.l10n.t(
    'Riffle’s commands for files need a real disk, and this file system is virtual. Open the file and use the editor commands.',
  );
}
