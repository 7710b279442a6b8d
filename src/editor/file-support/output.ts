import { lstatSync } from 'node:fs';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { answered, showNote, withoutLinks } from '../workbench/messages';
import { hasUnsavedChanges, pathOf } from './inputs';
import { uriOf } from '../workbench/path-options';
import { showError } from '../workbench/errors';
import { openFile } from './open';

/** `data.csv` as `data.sorted.csv`, and `app.log.gz` as `app.sorted.log.gz`. */
export function besideInput(input: string, tag: string): string {
  const gzip = /\.gz$/i.exec(input)?.[0] ?? '';
  const { dir, name, ext } = path.parse(input.slice(0, input.length - gzip.length));
  return path.join(dir, `${name}.${tag}${ext}${gzip}`);
}

/**
 * Where a result goes: to the `output` that a caller named, else to `proposed`. If that exists a person
 * is asked, and a caller with options is refused.
 */
export async function outputPath(
  proposed: string,
  options: { output?: string } | undefined,
): Promise<string> {
  if (options?.output !== undefined) return writable(uriOf(options.output));
  // A link that leads nowhere counts too: writing through it would let a workspace choose the output's path.
  if (!lstatSync(proposed, { throwIfNoEntry: false })) return proposed;
  const message = vscode.l10n.t('{0} already exists.', path.basename(proposed));
  if (options) {
    const advice = vscode.l10n.t('To replace it, name it as %s.');
    throw new RiffleError('option', message, { remedy: { option: 'output', advice } });
  }
  const replace = vscode.l10n.t('Replace');
  const choice = await answered(
    vscode.window.showWarningMessage(
      message,
      { modal: true },
      vscode.l10n.t('Choose Another Name…'),
      replace,
    ),
  );
  return choice === replace ? writable(vscode.Uri.file(proposed)) : askOutputPath(proposed);
}

/** The save dialog itself asks before it returns a file that exists. */
export async function askOutputPath(proposed: string): Promise<string> {
  return writable(await answered(vscode.window.showSaveDialog({ defaultUri: vscode.Uri.file(proposed) })));
}

/** Says what was written, and offers a person to open it. Does not wait for the answer. */
export function announceOutput(note: string, output: string, ask: boolean): void {
  const message = `${note} → ${path.basename(output)}`;
  showNote(message);
  if (!ask) return;
  void vscode.window.showInformationMessage(withoutLinks(message), vscode.l10n.t('Open')).then((open) => {
    if (open) openFile(vscode.Uri.file(output)).catch(showError);
  });
}

/** Saving unsaved changes later would undo the result. */
export function writable(uri: vscode.Uri): string {
  const output = pathOf(uri);
  if (!hasUnsavedChanges(uri)) return output;
  throw new RiffleError(
    'input',
    vscode.l10n.t(
      '{0} has unsaved changes, so it was not replaced. Save or close it first.',
      path.basename(output),
    ),
  );
}
