import fs from 'node:fs';
import path from 'node:path';
import { withWindow } from '../support/launch';
import { BENCH_FOLDER, generated } from './inputs';
import { measure, shell } from './measure';
import { riffle } from './peers';

/** Sorts one file with Sort File… and with the command, in turn. Both write a file, and flush it to the disk. */
export async function describeExtension(runs: number) {
  const input = generated('words', 3e6);
  const [ours, theirs, stdout] = ['ours', 'theirs', 'stdout'].map((name) =>
    path.join(BENCH_FOLDER, `${name}.out`),
  );
  const [extension, command] = [[], []];
  await withWindow({}, async (window) => {
    for (let run = 0; run < runs; run++) {
      for (const output of [ours, theirs]) fs.rmSync(output, { force: true });
      command.push(measure(riffle(`sort --output "${theirs}"`), [input], stdout).seconds);
      extension.push(await window.evaluate(timeInHost, input, ours));
    }
  });
  shell('cmp "$1" "$2" && rm "$@"', ours, theirs, stdout);
  const [one, other] = [extension, command].map((times) => Math.min(...times).toFixed(2));
  return `extension: Sort File… takes ${one} s for 3M lines, and the command ${other} s.`;
}

/** Runs in the extension host, so it sees nothing of this file. */
async function timeInHost(vscode: typeof import('vscode'), input: string, output: string) {
  const start = performance.now();
  await vscode.commands.executeCommand('riffle.sortFile', { input, output, by: 'text' });
  return (performance.now() - start) / 1000;
}
