import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { withWindow } from '../support/launch';
import type { Window } from '../support/window';

/** In seconds, each until the window and the extension host both have the result. */
export interface EditorTimes {
  riffle: number;
  builtIn: number;
  /** One edit that puts a ready result in the text's place. */
  bareReplace: number;
}

type Way = keyof EditorTimes;

const WAYS: Way[] = ['bareReplace', 'riffle', 'builtIn'];
const WARM_UP_LINES = 1000;

/** A remote window would show a placeholder for a file past 10 MB. */
const SETTINGS = { 'workbench.editorLargeFileConfirmation': 1024 };

/**
 * Times three ways to sort a file's lines in dictionary order, in one window on the build in dist/.
 * Throws if a result is wrong. The file must be under the editor's 50 MB.
 */
export function timeEditor(file: string): Promise<EditorTimes> {
  const lines = fs.readFileSync(file, 'utf8').replace(/\n$/, '').split('\n');
  return withWindow({ settings: SETTINGS }, async (window) => {
    await timeWays(window, lines.slice(0, WARM_UP_LINES));
    return Promise.race([timeWays(window, lines), crashOf(window)]);
  });
}

/** A window that has run out of memory would leave the extension host waiting for ever. */
function crashOf({ page }: Window): Promise<never> {
  return new Promise((_, reject) => page.on('crash', () => reject(new Error('The window crashed.'))));
}

async function timeWays(window: Window, lines: string[]): Promise<EditorTimes> {
  const sorted = `${lines.toSorted(new Intl.Collator('en').compare).join('\n')}\n`;
  const answer = path.join(window.folder, 'answer.txt');
  const input = `${lines.length} lines.txt`;
  fs.writeFileSync(answer, sorted);
  fs.writeFileSync(path.join(window.folder, input), `${lines.join('\n')}\n`);

  const times = {} as EditorTimes;
  for (const way of WAYS) {
    await window.reset();
    await window.open(input);
    const { seconds, digest } = await window.evaluate(timeInHost, way, answer);
    assert.equal(digest, createHash('sha256').update(sorted).digest('hex'), `${way} gave a wrong result`);
    times[way] = seconds;
  }
  return times;
}

/** Runs in the extension host, so it sees nothing of this file. */
async function timeInHost(vscode: typeof import('vscode'), way: Way, answer: string) {
  const run = vscode.commands.executeCommand;
  // Messages keep their order, so once this is answered both sides have done all that came before.
  const settle = () => run('workbench.action.focusActiveEditorGroup');
  const sorted = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.file(answer)));
  await settle();
  const editor = vscode.window.activeTextEditor;
  const whole = new vscode.Range(0, 0, editor.document.lineCount, 0);
  const ways = {
    riffle: () => run('riffle.sortAscending', { by: 'text' }),
    builtIn: () => run('editor.action.sortLinesAscending'),
    bareReplace: () => editor.edit((builder) => builder.replace(whole, sorted)),
  };

  const start = performance.now();
  await ways[way]();
  await settle();
  const seconds = (performance.now() - start) / 1000;

  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(editor.document.getText()));
  return { seconds, digest: Buffer.from(digest).toString('hex') };
}
