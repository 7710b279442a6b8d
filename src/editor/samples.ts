import * as vscode from 'vscode';

interface Sample {
  readonly file: string;
  readonly language: string;
  /** The first and last line of each selection, from 0. */
  readonly selected: readonly (readonly [number, number])[];
}

const SAMPLES = new Map<unknown, Sample>([
  ['sort', { file: 'settings.jsonc', language: 'jsonc', selected: [[2, 11]] }],
  [
    'merge',
    {
      file: 'guests.txt',
      language: 'plaintext',
      selected: [
        [3, 6],
        [9, 12],
      ],
    },
  ],
  ['ranges', { file: 'ports.txt', language: 'plaintext', selected: [[1, 7]] }],
]);

/** The walkthrough's buttons open an untitled copy of a sample, with the lines to try it on selected. */
export function register(context: vscode.ExtensionContext): void {
  const open = async (name: unknown): Promise<void> => {
    const sample = SAMPLES.get(name);
    if (!sample) return;
    const file = vscode.Uri.joinPath(context.extensionUri, 'media/samples', sample.file);
    const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
    const document = await vscode.workspace.openTextDocument({ content, language: sample.language });
    const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
    editor.selections = sample.selected.map(([first, last]) => new vscode.Selection(first, 0, last + 1, 0));
  };
  context.subscriptions.push(vscode.commands.registerCommand('riffle.openSample', open));
}
