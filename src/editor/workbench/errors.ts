import * as vscode from 'vscode';
import { describeFault, RiffleError } from '../../core/errors';
import { FILE_RULES, SORT_RULES } from '../../core/options/options';
import { forMessage, NothingToDo, showNote } from './messages';

/** These belong to one sort, and have no setting. */
const WITHOUT_SETTING = ['order', 'keys', 'list', 'recursive', 'footer'];

/** An error's message in the editor's terms. `given` are a caller's options; a person has only the settings. */
export function describeError(error: unknown, given?: object): string {
  if (!(error instanceof RiffleError)) return error instanceof Error ? error.message : String(error);
  const { place } = error;
  const file = place?.file && vscode.workspace.asRelativePath(place.file, false);
  const setting = settingThatHelps(error, given);
  return describeFault({ ...error.fault, place: { ...place, file } }, (option) => setting ?? option);
}

/** Tells a person, with a button for the setting that helps. Does not wait for the answer. */
export function showError(error: unknown): void {
  const message = describeError(error);
  if (error instanceof RiffleError && error.code === 'cancelled') return showNote(message);
  if (error instanceof NothingToDo) return void vscode.window.showInformationMessage(message);
  const setting = error instanceof RiffleError ? settingThatHelps(error) : undefined;
  const buttons = setting ? [vscode.l10n.t('Open Setting')] : [];
  void vscode.window.showErrorMessage(forMessage(message), ...buttons).then((open) => {
    if (open && setting) openSetting(setting);
  });
}

/** In a remote window the settings for files belong to the remote machine, and the user's own page lacks them. */
function openSetting(query: string): void {
  const isRemote = vscode.env.remoteName !== undefined && query.replace('riffle.', '') in FILE_RULES;
  void vscode.commands.executeCommand(`workbench.action.open${isRemote ? 'Remote' : ''}Settings`, { query });
}

/** A caller's options take the place of the settings, but for those about files that they leave out. */
function settingThatHelps({ fault: { remedy } }: RiffleError, given?: object): string | undefined {
  if (!remedy) return undefined;
  const { option } = remedy;
  const applies = given
    ? option in FILE_RULES && !(option in given)
    : option in { ...SORT_RULES, ...FILE_RULES } && !WITHOUT_SETTING.includes(option);
  return applies ? `riffle.${option}` : undefined;
}
