import * as vscode from 'vscode';
import { pathOf } from '../../file-support/inputs';
import { activeTabFile } from '../../workbench/active-tab';
import { showError } from '../../workbench/errors';
import { answered } from '../../workbench/messages';
import { uriOf } from '../../workbench/path-options';
import { loadPage } from '../../workbench/webview';
import { VIEW_TYPE } from './view-type';
import { Viewer } from './viewer';

const viewers = new Set<Viewer>();

/** Opens a file, given by its URI or its path, in the viewer; else the active tab's file; else one that is chosen. */
export async function view(given: unknown, line: unknown): Promise<void> {
  const named =
    typeof given === 'string' ? uriOf(given) : given instanceof vscode.Uri ? given : activeTabFile();
  const title = vscode.l10n.t('Choose a file to view');
  const uri = named ?? (await answered(vscode.window.showOpenDialog({ title })))[0];
  const path = pathOf(uri);
  await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE, { preview: false });
  if (typeof line !== 'number') return;
  const ofFile = [...viewers].filter((viewer) => viewer.path === path);
  // The command is done when the tab is open. Counting lines up to this one can take a while longer.
  (ofFile.find(({ panel }) => panel.active) ?? ofFile.at(-1))?.goToLine(line).catch(showError);
}

export function showInPanel(uri: vscode.Uri, panel: vscode.WebviewPanel, page: vscode.Uri): void {
  const viewer = new Viewer(uri, panel);
  viewers.add(viewer);
  panel.onDidDispose(() => {
    viewers.delete(viewer);
    viewer.dispose();
  });
  loadPage(panel.webview, page);
}
