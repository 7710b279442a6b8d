import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';
import type { Window } from '../support/window';

const LINES = 1_000_000;
const line = (number) => `${String(number).padStart(7, '0')} ${'x'.repeat(54)}\n`;
/** 63 MB. The step shares no factor with the count, so every number occurs once. */
const large = (step) => Array.from({ length: LINES }, (_, i) => line((i * step) % LINES)).join('');

/** With a pattern that never ends, a job is sure to be running when it is stopped. */
const ENDLESS = { keys: [{ regex: '(x+)+y' }] };

const folderOf = (window: Window) => ({
  path: (name) => path.join(window.folder, name),
  read: (name) => fs.readFileSync(path.join(window.folder, name), 'utf8'),
  names: () => fs.readdirSync(window.folder).sort(),
});

describe('files through the window', () => {
  const window = useWindow({ settings: { 'riffle.presets': { Endless: ENDLESS } } });
  const folder = folderOf(window);
  const titled = (title) => window.quickPick.locator('.quick-input-title', { hasText: title }).waitFor();

  before(() => fs.writeFileSync(folder.path('large.txt'), large(7919)));

  it('sorts a 60 MB file from its tab, by the ordinary key, and offers to open the result', async () => {
    await window.open('large.txt');
    assert.equal(await window.text(), undefined);
    await window.press('ControlOrMeta+K', 'A');
    await window.message('Sorted 1,000,000 lines');
    await window.screenshot('large file sorted');
    await window.message('large.sorted.txt', 'Open');
    await window.tab('large.sorted.txt').waitFor();
    assert.ok(folder.read('large.sorted.txt') === large(1));
  });

  it('checks and finds in such a tab', async () => {
    fs.writeFileSync(folder.path('ordered.txt'), large(1));
    await window.open('ordered.txt');
    await window.palette('Riffle: Check Whether Sorted');
    await window.status('In order: 1,000,000 lines');
    await window.palette('Riffle: Find in Sorted Text…');
    await titled('Find by');
    await window.page.keyboard.type('500000 .. 500001');
    await window.press('Enter');
    await window.expectText(line(500_000) + line(500_001));
  });

  it('replaces a file from its tab’s menu, when told to', async () => {
    await window.open('replace.csv', 'n,v\nb,1\na,2\n');
    await window.tab('replace.csv').click({ button: 'right' });
    await window.menu('Sort File…');
    await titled('Sort replace.csv');
    await window.screenshot('picker on a file');
    await window.pick('Result');
    await window.pick('Replace replace.csv');
    await window.pick('replaces the file');
    await window.message('Sorted 2 rows');
    assert.equal(folder.read('replace.csv'), 'n,v\na,2\nb,1\n');
  });

  it('asks about unsaved changes, and before it overwrites', async () => {
    fs.writeFileSync(folder.path('dirty.sorted.txt'), 'older\n');
    await window.open('dirty.txt', 'b\na\n');
    await window.press('c', 'Enter');
    await window.palette('Riffle: Sort File…');
    await window.message('dirty.txt has unsaved changes', 'Save and Continue');
    await titled('Sort dirty.txt');
    await window.press('Enter');
    await window.message('dirty.sorted.txt already exists');
    await window.screenshot('already exists');
    assert.equal(folder.read('dirty.sorted.txt'), 'older\n');
    await window.message('dirty.sorted.txt already exists', 'Replace');
    await window.message('Sorted 3 lines');
    assert.equal(folder.read('dirty.sorted.txt'), 'a\nb\nc\n');
  });

  it('merges the files that are selected in the Explorer', async () => {
    await window.open('a1.txt', '10\n2\n');
    await window.open('a2.txt', '9\n2\n');
    await window.explorerItem('a1.txt').click();
    await window.explorerItem('a2.txt').click({ modifiers: ['ControlOrMeta'] });
    await window.explorerItem('a2.txt').click({ button: 'right' });
    await window.menu('Merge Sorted Files…');
    await titled('Merge a1.txt and a2.txt by number, descending');
    await window.pick('Add what the first lacks');
    await window.message('Merged 2 + 2 lines into 3');
    assert.equal(folder.read('a1.merged.txt'), '10\n9\n2\n');
  });

  async function startEndlessSort() {
    fs.rmSync(folder.path('large.sorted.txt'), { force: true });
    const before = folder.names();
    await window.open('large.txt');
    await window.press('ControlOrMeta+K', 'L');
    await window.pick('Endless');
    await window.message('Sorting large.txt');
    await eventually(() => assert.notDeepEqual(folder.names(), before));
    return before;
  }

  it('leaves nothing behind on Cancel', async () => {
    const before = await startEndlessSort();
    await window.screenshot('file progress');
    await window.message('Sorting large.txt', 'Cancel');
    await window.status('Cancelled');
    assert.deepEqual(folder.names(), before);
  });
});

describe('a window that is closed during a sort', () => {
  const window = useWindow({ files: { 'slow.txt': line(1).repeat(100) } });
  const folder = folderOf(window);

  it('leaves no temp file', async () => {
    await window.evaluate(
      (vscode, options) => {
        void vscode.commands.executeCommand('riffle.sortFile', options);
      },
      { input: 'slow.txt', ...ENDLESS },
    );
    await eventually(() => assert.equal(folder.names().length, 2));
    // There will be no window left to tidy.
    window.reset = async () => {};
    await window.page.goto('about:blank');
    await eventually(() => assert.deepEqual(folder.names(), ['slow.txt']));
  });
});

describe('Restricted Mode', () => {
  const missing = path.resolve(path.sep, 'no', 'such', 'folder');
  const settings = {
    'riffle.tmp': missing,
    'riffle.presets': { down: { order: 'desc', memory: '64K', tmp: missing } },
  };
  const window = useWindow({
    restricted: true,
    files: { '.vscode/settings.json': JSON.stringify(settings), 'spill.txt': 'a\nb\n'.repeat(100_000) },
  });

  it('sorts by a workspace’s preset, but not in the temp folder that it names', async () => {
    assert.equal(await window.evaluate((vscode) => vscode.workspace.isTrusted), false);
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('riffle.sortFile', { input: 'spill.txt', preset: 'down' }),
    );
    assert.ok(folderOf(window).read('spill.sorted.txt') === 'b\n'.repeat(100_000) + 'a\n'.repeat(100_000));
  });
});
