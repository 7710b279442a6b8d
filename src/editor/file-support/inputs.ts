import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import type { InputOptions } from '../../files';
import { nameOf } from '../document/target';
import { notOnDisk } from '../workbench/active-tab';
import { answered, cancelled } from '../workbench/messages';
import { fileSettings } from '../workbench/settings';
import type { SettingsScope } from '../workbench/settings-scope';

/** For files that are about to be read: unsaved changes are asked about, or else refused. */
export async function resolveUnsaved(uris: readonly vscode.Uri[], ask: boolean): Promise<void> {
  for (const uri of uris.filter(hasUnsavedChanges)) {
    const message = vscode.l10n.t('{0} has unsaved changes.', nameOf(uri));
    if (!ask) throw new RiffleError('input', `${message} ${vscode.l10n.t('Save it first.')}`);
    const save = vscode.l10n.t('Save and Continue');
    const detail = vscode.l10n.t('Riffle reads the file as it is on disk.');
    const choice = await answered(
      vscode.window.showWarningMessage(
        message,
        { modal: true, detail },
        save,
        vscode.l10n.t('Use the Saved File'),
      ),
    );
    if (choice === save && !(await saveFile(uri))) throw cancelled();
  }
}

/** Tabs know of files that the editor withholds or a custom editor holds, and documents of those in no tab of their own. */
export function hasUnsavedChanges(uri: vscode.Uri): boolean {
  const { textDocuments, notebookDocuments } = vscode.workspace;
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return [
    ...textDocuments,
    ...notebookDocuments,
    ...tabs.map((tab) => ({ uri: fileEditedIn(tab), isDirty: tab.isDirty })),
  ].some((open) => open.isDirty && open.uri?.toString() === uri.toString());
}

/** A diff editor edits its `modified` side, and a merge editor its `result`. */
function fileEditedIn({ input }: vscode.Tab): vscode.Uri | undefined {
  const { uri, modified, result } = (input ?? {}) as Partial<Record<string, vscode.Uri>>;
  return uri ?? modified ?? result;
}

export function pathOf(uri: vscode.Uri): string {
  if (uri.scheme === 'file') return uri.fsPath;
  const unsaved = vscode.l10n.t('{0} is not on disk yet. Save it first.', nameOf(uri));
  throw new RiffleError('input', uri.scheme === 'untitled' ? unsaved : notOnDisk());
}

async function saveFile(uri: vscode.Uri): Promise<boolean> {
  const document = vscode.workspace.textDocuments.find(
    (open) => open.isDirty && open.uri.toString() === uri.toString(),
  );
  return Boolean(await (document ? document.save() : vscode.workspace.save(uri)));
}

/** The settings for reading a file, to be spread under a command's own options. */
export function fileOptionsFor(scope: SettingsScope): InputOptions {
  const files = vscode.workspace.getConfiguration('files', scope);
  const encoding = 'encoding' in scope ? scope.encoding : files.get<string>('encoding', 'utf8');
  // UTF-8 is VS Code's default, not a person's choice, so the engine is left to detect.
  if (encoding.startsWith('utf8')) return fileSettings(scope);
  const isFallback = !('encoding' in scope) && files.get('autoGuessEncoding');
  return { [isFallback ? 'fallbackEncoding' : 'encoding']: encoding, ...fileSettings(scope) };
}
