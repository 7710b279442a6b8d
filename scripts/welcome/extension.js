// VS Code has no flag that opens a walkthrough, so `npm start` loads this extension beside Riffle.
const vscode = require('vscode');

/** Offline, a current VS Code takes this long to register a walkthrough. Until then it opens one of its own. */
const REGISTERING_MILLISECONDS = 5000;

const openWalkthrough = () =>
  vscode.commands.executeCommand('workbench.action.openWalkthrough', 'riffle.riffle-sort#start', true);

exports.activate = async () => {
  const sample = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'start-here.js');
  const show = () =>
    vscode.window.showTextDocument(sample, {
      viewColumn: vscode.ViewColumn.One,
      preview: false,
      selection: new vscode.Range(5, 2, 5, 2),
    });
  await show();
  await openWalkthrough();
  await show();

  const tab = vscode.window.tabGroups.all[1]?.activeTab;
  if (!tab || tab.input || tab.label.includes('Riffle')) return;
  await vscode.window.tabGroups.close(tab);
  await new Promise((resolve) => setTimeout(resolve, REGISTERING_MILLISECONDS));
  await openWalkthrough();
};
