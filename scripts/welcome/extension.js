// VS Code has no flag that opens a walkthrough, so `npm start` loads this extension beside Riffle.
const vscode = require('vscode');

exports.activate = async () => {
  const sample = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'start-here.js');
  const show = () =>
    vscode.window.showTextDocument(sample, {
      viewColumn: vscode.ViewColumn.One,
      preview: false,
      selection: new vscode.Range(5, 2, 5, 2),
    });
  await show();
  await vscode.commands.executeCommand('workbench.action.openWalkthrough', 'riffle.riffle-sort#start', true);
  await show();
};
