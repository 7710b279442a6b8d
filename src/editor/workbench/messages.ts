import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';

/** Long enough to read a line twice. */
const NOTE_MILLISECONDS = 10_000;

let lastNote: vscode.Disposable | undefined;

/** Says in the status bar what was done, and on what reading of the text. */
export function showNote(note: string): void {
  lastNote?.dispose();
  lastNote = vscode.window.setStatusBarMessage(withoutIcons(note), NOTE_MILLISECONDS);
}

/** A note with what was detected or assumed on the way. */
export function withRemarks(note: string, remarks: readonly string[]): string {
  return remarks.length > 0 ? `${note} (${remarks.join('; ')})` : note;
}

/** For the status bar and quick picks, where `$(name)` would be drawn as an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\((?=[\w~-]+\))/g, '$\u200b(');
}

/** For notifications and prompts, where `[label](command:…)` would be a link that runs a command. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** An error's message as a sentence for a notification: "line 2: …" starts with a capital. */
export function forMessage(message: string): string {
  return withoutLinks(message.replace(/^line(?= \d)/, 'Line'));
}

export function showWarning(message: string): void {
  void vscode.window.showWarningMessage(forMessage(message));
}

/** Ends a command quietly: the person pressed Cancel or Escape. */
export function cancelled(): RiffleError {
  return new RiffleError('cancelled', vscode.l10n.t('Cancelled. Nothing was changed.'));
}

/** The answer to a question. Dismissing the question cancels the command. */
export async function answered<Answer>(question: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await question;
  if (answer === undefined) throw cancelled();
  return answer;
}

/** Ends a command with a plain message where a picker would have nothing to show. */
export function checkNotEmpty(text: string): void {
  if (!/\S/.test(text))
    throw new NothingToDo(vscode.l10n.t('This document is empty. Type or paste some lines first.'));
}

/** No failure, but a person should see why nothing happened. */
export class NothingToDo extends Error {}
