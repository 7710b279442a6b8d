import * as vscode from 'vscode';
import { registerCommand } from '../../workbench/command';
import { provideActions } from './actions';
import { provideCompletions } from './completion';
import { keepSorted } from './keep-sorted';
import { watchDocuments } from './problems';
import { sortOnSave, sortRegions } from './sort-regions';

export function register(context: vscode.ExtensionContext): void {
  // A provider is asked at every move of the cursor and adds to menus, so there is none until a marker is seen.
  let providers: vscode.Disposable | undefined;
  context.subscriptions.push(
    watchDocuments(() => (providers ??= vscode.Disposable.from(provideActions(), provideCompletions()))),
    vscode.workspace.onWillSaveTextDocument(sortOnSave),
    { dispose: () => providers?.dispose() },
  );
  registerCommand(context, 'riffle.keepSorted', {}, keepSorted);
  registerCommand(context, 'riffle.sortRegions', {}, sortRegions);
}
