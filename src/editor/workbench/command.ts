import * as vscode from 'vscode';
import { validate, type Rules } from '../../core/options/validate';
import { describeError, showError } from './errors';
import { withoutLinks } from './messages';

/** How a command was called. */
export interface Call<Options = object> {
  /** From a key binding or a program, validated. With them a command asks nothing. */
  readonly options?: Options;
  /** What a menu was opened on. */
  readonly uris: readonly vscode.Uri[];
  /** The `uris` are a selection in the Explorer, which need not be the active editor's file. */
  readonly fromExplorer: boolean;
}

/** The half of a feature that works on files. A browser has none, and throws the reason. */
export type OnDisk<Commands> = () => Commands;

/**
 * Registers a command. Whatever `run` throws is the rejection for a caller that gave options, and a
 * message for anyone else, who would otherwise get VS Code's modal "resulted in an error".
 */
export function registerCommand<Options>(
  context: vscode.ExtensionContext,
  id: string,
  rules: Rules<Options>,
  run: (call: Call<Options>) => Promise<void>,
): void {
  const handler = async (first?: unknown, second?: unknown): Promise<void> => {
    const isPerson = first === undefined || first === null || first instanceof vscode.Uri;
    try {
      await run(
        isPerson
          ? menuCall(first ?? undefined, second)
          : { options: validate(first, rules), uris: [], fromExplorer: false },
      );
    } catch (error) {
      if (isPerson) return showError(error);
      // VS Code shows the rejection of a key's command as a notification.
      if (error instanceof Error) error.message = withoutLinks(describeError(error, Object(first)));
      throw error;
    }
  };
  context.subscriptions.push(vscode.commands.registerCommand(id, handler));
}

/** Every menu passes the resource under the pointer. Only the Explorer adds a list: all that is selected. */
function menuCall(clicked: vscode.Uri | undefined, selected: unknown): Call<never> {
  if (!clicked) return { uris: [], fromExplorer: false };
  if (!Array.isArray(selected)) return { uris: [clicked], fromExplorer: false };
  return { uris: selected.length > 0 ? selected : [clicked], fromExplorer: true };
}
