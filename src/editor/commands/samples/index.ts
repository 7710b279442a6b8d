import * as vscode from 'vscode';
import type { OnDisk } from '../../workbench/command';
import { showError } from '../../workbench/errors';
import type * as onDisk from './on-disk';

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
        [4, 7],
        [10, 13],
      ],
    },
  ],
  ['ranges', { file: 'ports.txt', language: 'plaintext', selected: [[1, 7]] }],
]);

/** The walkthrough's buttons. */
export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  const open = async (name: unknown): Promise<void> => {
    const sample = SAMPLES.get(name);
    if (sample) await openCopy(context.extensionUri, sample);
    else if (name === 'file') await disk().openSampleFile(context);
  };
  context.subscriptions.push(
    vscode.commands.registerCommand('riffle.openSample', (name) => open(name).catch(showError)),
  );
}

/** Opens an untitled copy of a sample, with the lines to try it on selected. */
async function openCopy(extension: vscode.Uri, { file, language, selected }: Sample): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'media/samples', file));
  const document = await vscode.workspace.openTextDocument({
    content: new TextDecoder().decode(bytes),
    language,
  });
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
  editor.selections = selected.map(([first, last]) => new vscode.Selection(first, 0, last + 1, 0));
}
