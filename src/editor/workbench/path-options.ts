import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import { FILE_RULES, type FileOptions } from '../../core/options/options';
import { text, type Rules } from '../../core/options/validate';
import { targetFiles } from './active-tab';
import type { Call } from './command';

export interface PathOptions extends FileOptions {
  /** Default: the active tab's file. */
  input?: string | readonly string[];
  /** Default: a new file beside the input. */
  output?: string;
}

const path = text('a path');

export const PATH_RULES: Rules<PathOptions> = {
  ...FILE_RULES,
  input: {
    allowed: 'a path, or a list of paths',
    accepts: (value, spell) => {
      const paths = [value].flat();
      return paths.length > 0 && paths.every((one) => path.accepts(one, spell));
    },
  },
  output: path,
};

/** Whether a call is about files on disk, and not about the text in the editor. */
export function isForDisk(call: Call<PathOptions>): boolean {
  return (call.options?.input ?? call.options?.output) !== undefined || targetFiles(call).length > 0;
}

/** A path from a command's options. A relative one starts at the first workspace folder. */
export function uriOf(given: string): vscode.Uri {
  if (/^(?:[a-z]:)?[/\\]/i.test(given)) return vscode.Uri.file(given);
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (folder) return vscode.Uri.joinPath(folder.uri, given);
  throw new RiffleError(
    'option',
    vscode.l10n.t('No folder is open, so the path {0} must be absolute.', given),
  );
}
