import * as vscode from 'vscode';
import type { OnDisk } from '../../workbench/command';
import { showError } from '../../workbench/errors';
import type * as onDisk from './on-disk';

interface Sample {
  readonly file: string;
  readonly language: string;
  readonly selections: readonly vscode.Selection[];
}

const cursor = (line: number, character: number): vscode.Selection =>
  new vscode.Selection(line, character, line, character);
const lines = (first: number, last: number): vscode.Selection => new vscode.Selection(first, 0, last + 1, 0);

const SAMPLES = new Map<unknown, Sample>([
  ['sort', { file: 'start-here.js', language: 'javascript', selections: [cursor(5, 2)] }],
  ['table', { file: 'planets.csv', language: 'plaintext', selections: [cursor(1, 10)] }],
  ['merge', { file: 'guests.txt', language: 'plaintext', selections: [lines(4, 7), lines(10, 13)] }],
  ['ranges', { file: 'ports.txt', language: 'plaintext', selections: [lines(1, 7)] }],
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

/** Opens an untitled copy of a sample, ready for the key to be pressed. */
async function openCopy(extension: vscode.Uri, { file, language, selections }: Sample): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'media/samples', file));
  const document = await vscode.workspace.openTextDocument({
    content: new TextDecoder().decode(bytes),
    language,
  });
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
  editor.selections = selections;
}
