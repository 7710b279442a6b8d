import * as path from 'node:path';
import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import type { FileOptions } from '../../core/options/options';
import { nameOf } from '../document/target';
import { notOnDisk } from '../workbench/active-tab';
import { answered, cancelled } from '../workbench/messages';
import { fileSettings, type Scope } from '../workbench/settings';

export type FileScope = NonNullable<Scope>;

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
    if (choice === save && !(await vscode.workspace.save(uri))) throw cancelled();
  }
}

/** The tab knows, even of a file that the editor withholds. */
export function hasUnsavedChanges(uri: vscode.Uri): boolean {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .some(
      ({ input, isDirty }) =>
        isDirty && input instanceof vscode.TabInputText && input.uri.toString() === uri.toString(),
    );
}

export function pathOf(uri: vscode.Uri): string {
  if (uri.scheme === 'file') return uri.fsPath;
  const unsaved = vscode.l10n.t('{0} is not on disk yet. Save it first.', nameOf(uri));
  throw new RiffleError('input', uri.scheme === 'untitled' ? unsaved : notOnDisk());
}

/** A path from a command's options. A relative one starts at the first workspace folder. */
export function uriOf(given: string): vscode.Uri {
  if (path.isAbsolute(given)) return vscode.Uri.file(given);
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (folder) return vscode.Uri.file(path.resolve(pathOf(folder.uri), given));
  throw new RiffleError(
    'option',
    vscode.l10n.t('No folder is open, so the path {0} must be absolute.', given),
  );
}

/** A file's document, if it is open, since that has a language and an encoding of its own. */
export function scopeOf(uri: vscode.Uri): FileScope {
  return vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString()) ?? uri;
}

/** The settings for reading a file, to be spread under a command's own options. */
export function fileOptionsFor(scope: FileScope): FileOptions {
  const encoding =
    scope instanceof vscode.Uri
      ? vscode.workspace.getConfiguration('files', scope).get<string>('encoding', 'utf8')
      : scope.encoding;
  // UTF-8 is VS Code's default, not a person's word, so the engine is left to detect.
  return { ...(encoding.startsWith('utf8') ? {} : { encoding }), ...fileSettings(scope) };
}
