import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { node } from '../../scripts/lib/programs';
import { cache, root } from '../../scripts/lib/project';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';

const MAX_BYTES = 5_000_000;
/** Of 20 bytes each: past the 50 Mi characters at which VS Code withholds a document from extensions. */
const LARGE_FILE_LINES = 3_000_000;
/** Enough that the editor hands the sort to its worker. */
const LONG_SELECTION_LINES = 200_000;
/** Shares no factor with either count, so that stepping by it visits every line once. */
const STEP = 7919;

/** Lines whose order is known without sorting them: `step` 1 gives them in order. */
const numberedLines = (count: number, step: number) =>
  Array.from({ length: count }, (_, i) => `entry ${String((i * step) % count).padStart(13, '0')}\n`).join('');

describe('the VSIX, installed into a clean VS Code', function () {
  this.timeout(300_000);
  const vsix = path.join(cache, 'tested.vsix');
  before('package', () => void node(['scripts/package.js', vsix], { stdio: 'pipe' }));
  const window = useWindow({ vsix });

  async function installed() {
    const folder = await window.evaluate(
      (vscode) => vscode.extensions.getExtension('riffle.riffle-sort').extensionPath,
    );
    assert.ok(!folder.startsWith(root));
    return { folder, names: fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) };
  }

  it('is small, and holds no sources, tests or maps', async () => {
    assert.ok(fs.statSync(vsix).size <= MAX_BYTES, `${fs.statSync(vsix).size} bytes`);
    const { names } = await installed();
    assert.deepEqual(
      names.filter((name) => /^(src|test|scripts|node_modules)\b|\.(ts|map)$/.test(name)),
      [],
    );
  });

  it('holds every file that its manifest names', async () => {
    const { folder } = await installed();
    const { main, browser, icon, contributes } = JSON.parse(
      fs.readFileSync(path.join(root, 'package.json'), 'utf8'),
    );
    const contributed = JSON.stringify(contributes).match(/(?<=")(\.\/)?(media|schemas)\/[^"]+/g);
    const named = [main, browser, icon, ...contributed];
    assert.deepEqual(
      named.filter((name) => !fs.existsSync(path.join(folder, name))),
      [],
    );
  });

  it('holds the licences of the packages inside it', async () => {
    const { folder } = await installed();
    const notices = fs.readFileSync(path.join(folder, 'dist/third-party-notices.txt'), 'utf8');
    assert.match(notices, /^iconv-lite .*\n\n(.*\n)*?Permission is hereby granted/m);
  });

  it('has a page that starts with what to press, and has no broken picture or dead link', async () => {
    await window.evaluate((vscode) => vscode.commands.executeCommand('extension.open', 'riffle.riffle-sort'));
    await window.webview.getByText('press Ctrl+K A').waitFor();
    await window.screenshot('extension page');
    const page = window.webview.locator('body');
    assert.match(await page.locator('p').first().innerText(), /^Click in a list and press Ctrl\+K A/);
    const faults = await page.evaluate((body) => [
      ...[...body.querySelectorAll('img')]
        .filter((image) => image.naturalWidth === 0)
        .map((image) => image.alt),
      ...[...body.querySelectorAll('a:not(#scroll-to-top, [href^="https:"])')].map(
        (link) => link.textContent,
      ),
    ]);
    assert.deepEqual(faults, []);
  });

  it('sorts code by its syntax tree', async () => {
    await window.open('list.py', 'sizes = {"b": 1,«» "a": 2}\n');
    await window.press('ControlOrMeta+K', 'A');
    await window.expectText('sizes = {"a": 2, "b": 1}\n');
  });

  it('sorts a selection', async () => {
    await window.open('fruit.txt', 'top\n«pear\nfig\napple»\nend\n');
    await window.palette('Riffle: Sort Ascending');
    await window.expectText('top\napple\nfig\npear\nend\n');
  });

  it('sorts a long document', async () => {
    await window.open('long.txt', numberedLines(LONG_SELECTION_LINES, STEP));
    await window.evaluate((vscode) => vscode.commands.executeCommand('riffle.sort', { by: 'natural' }));
    const sorted = numberedLines(LONG_SELECTION_LINES, 1);
    await eventually(async () => assert.ok((await window.text()) === sorted));
  });

  it('sorts a file in a legacy code page', async () => {
    const [input, output] = ['latin.txt', 'latin.sorted.txt'].map((name) => path.join(window.folder, name));
    fs.writeFileSync(input, 'zèbre\nété\n', 'latin1');
    await window.evaluate((vscode, options) => vscode.commands.executeCommand('riffle.sortFile', options), {
      input,
      output,
      encoding: 'windows-1252',
    });
    assert.equal(fs.readFileSync(output, 'latin1'), 'été\nzèbre\n');
  });

  it('draws a picture, with its style sheet', async () => {
    await window.evaluate((vscode) => vscode.commands.executeCommand('riffle.trace', {}));
    assert.ok((await window.webview.locator('.bar').first().boundingBox()).height > 0);
  });

  it('sorts a file too large for the editor, from its tab', async () => {
    fs.writeFileSync(path.join(window.folder, 'large.txt'), numberedLines(LARGE_FILE_LINES, STEP));
    await window.open('large.txt');
    await window.evaluate((vscode) => vscode.commands.executeCommand('riffle.sort', { by: 'bytes' }));
    const result = fs.readFileSync(path.join(window.folder, 'large.sorted.txt'), 'utf8');
    assert.ok(result === numberedLines(LARGE_FILE_LINES, 1));
  });
});
