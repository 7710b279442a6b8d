import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, root, scratchFolder } from '../../scripts/lib/project';
import { withWindow } from '../support/launch';

/** A new window keeps both cores busy for this long. */
const SETTLING_MS = 8000;

/** The milliseconds that it takes a new VS Code to activate the extension, and then to run its first command. */
export async function timeActivation(): Promise<{ activation: number; firstCommand: number }> {
  // A copy that does not activate by itself, so that this can be timed.
  const copy = scratchFolder();
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, activationEvents: [] }));
  fs.cpSync(path.join(root, 'dist'), path.join(copy, 'dist'), { recursive: true });
  return withWindow({ vsix: copy }, async (window) => {
    await window.open('one.txt', 'a\n');
    await window.page.waitForTimeout(SETTLING_MS);
    return window.evaluate(async (vscode) => {
      const started = performance.now();
      await vscode.extensions.getExtension('riffle.riffle-sort').activate();
      const activated = performance.now();
      await vscode.commands.executeCommand('riffle.sortRegions');
      return { activation: activated - started, firstCommand: performance.now() - activated };
    });
  }).finally(() => removeFolder(copy));
}

/** With 1,000 regions out of order: the milliseconds until all are problems, and the longest stall meanwhile. */
export function timeRegions(): Promise<{ shown: number; stall: number }> {
  const entries = Array.from({ length: 10 }, (_, i) => `- entry ${(i * 7) % 10}\n`).join('');
  const text = `# keep-sorted start\n${entries}# keep-sorted end\n`.repeat(1000);
  return withWindow({}, async (window) => {
    await window.page.waitForTimeout(SETTLING_MS);
    return window.evaluate(async (vscode, content) => {
      const started = performance.now();
      const { uri } = await vscode.workspace.openTextDocument({ content });
      let stall = 0;
      while (vscode.languages.getDiagnostics(uri).length < 1000) {
        const before = performance.now();
        await new Promise((resolve) => setTimeout(resolve, 1));
        stall = Math.max(stall, performance.now() - before);
      }
      return { shown: performance.now() - started, stall };
    }, text);
  });
}
