// Sorts of code: the wait for the key in the editor, and how a large JSON array scales.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { withWindow } from '../support/launch';
import { BENCH_FOLDER } from './inputs';
import { measure } from './measure';
import { riffle } from './peers';

const LINES = 5000;
const LATER_SORTS = 5;

/** A first line that has a list in its last few characters, and five lines to repeat below it. */
const PROGRAMS: Record<string, [string, (i: number) => string]> = {
  'a.ts': [
    'const o = [2, 1];',
    (i) =>
      `export function f${i}(a: number, b: string[]) {\n  const x = b.map((s) => s.length + a * ${i});\n  if (x.length > 3) return g(x, { n: a });\n  return 0;\n}\n`,
  ],
  'a.py': [
    'o = [2, 1]',
    (i) =>
      `def f${i}(a, b=None):\n    x = [len(s) + a * ${i} for s in b]\n    if len(x) > 3:\n        return g(x, n=a)\n    return 0\n`,
  ],
  'a.cpp': [
    'int o[] = {2, 1};',
    (i) =>
      `int f${i}(int a, const std::vector<int>& b) {\n  auto x = b.size() + a * ${i};\n  if (x > 3) return g(x, a);\n  return 0;\n}\n`,
  ],
  'a.yaml': ['o: [2, 1]', (i) => `k${i}:\n  name: some name ${i}\n  tags: [a, b, c]\n  list:\n    - x: y\n`],
};

export function describeCode(): Promise<string> {
  return withWindow({}, async (window) => {
    const phrases = [];
    for (const [name, [first, lines]] of Object.entries(PROGRAMS)) {
      const rest = Array.from({ length: LINES / 5 }, (_, i) => lines(i));
      fs.writeFileSync(path.join(window.folder, name), `${first}\n${rest.join('')}`);
      await window.open(name);
      const { times, line } = await window.evaluate(timeInHost, first.indexOf('1'), LATER_SORTS);
      assert.equal(line, first);
      const [cold, ...later] = times;
      phrases.push(
        `${name} ${cold.toFixed(0)} and ${later.sort((a, b) => a - b)[LATER_SORTS >> 1].toFixed(0)}`,
      );
    }
    return `code: in 5,000 lines, the first and a later sort at the cursor take, in ms: ${phrases.join('; ')}.`;
  });
}

/** Runs in the extension host, so it sees nothing of this file. Each sort turns the list round. */
async function timeInHost(vscode: typeof import('vscode'), column: number, later: number) {
  const editor = vscode.window.activeTextEditor;
  // The window colours a new file first, which is no part of a sort.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  const times = [];
  while (times.length <= later) {
    editor.selection = new vscode.Selection(0, column, 0, column);
    const { version } = editor.document;
    const start = performance.now();
    await vscode.commands.executeCommand(times.length % 2 ? 'riffle.sortDescending' : 'riffle.sortAscending');
    times.push(performance.now() - start);
    if (editor.document.version === version) throw new Error('Nothing was sorted.');
  }
  return { times, line: editor.document.lineAt(0).text };
}

export async function describeJsonArray(): Promise<string> {
  const [input, output] = ['array.json', 'ours.out'].map((name) => path.join(BENCH_FOLDER, name));
  fs.mkdirSync(BENCH_FOLDER, { recursive: true });
  const phrases = [100_000, 200_000, 400_000].map((length) => {
    let id = 1;
    const records = Array.from({ length }, () => {
      id = (id * 48271) % 2147483647;
      return { id, name: id.toString(36), tags: ['a', 'b'], at: { x: id % 360, y: id % 90 } };
    });
    fs.writeFileSync(input, JSON.stringify(records, null, 1));
    const { seconds, megabytes } = measure(riffle('sort -k id:number'), [input], output);
    assert.deepEqual(
      JSON.parse(fs.readFileSync(output, 'utf8')),
      records.sort((a, b) => a.id - b.id),
    );
    return `${(fs.statSync(input).size / 1e6).toFixed(0)} MB in ${seconds.toFixed(1)} s and ${megabytes.toFixed(0)} MB`;
  });
  for (const file of [input, output]) fs.rmSync(file);
  return `json-array: by a member, ${phrases.join('; ')}.`;
}
