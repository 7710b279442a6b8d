import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { writeFiles } from '../../scripts/lib/project';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';
import type { Window } from '../support/window';

const LINES = 1_000_000;
const line = (number) => `${String(number).padStart(7, '0')} ${'x'.repeat(54)}\n`;
/** 63 MB. The step shares no factor with the count, so every number occurs once. */
const large = (step) => Array.from({ length: LINES }, (_, i) => line((i * step) % LINES)).join('');

/** This pattern backtracks so much that a job creeps on, and is sure to be running when it is stopped. */
const SLOW = { keys: [{ regex: '^\\d+ x*x*x*y' }], memory: '1M', tmp: '.' };
const ENDLESS = { keys: [{ regex: '(x+)+y' }] };

const folderOf = (window: Window) => ({
  path: (name) => path.join(window.folder, name),
  read: (name) => fs.readFileSync(path.join(window.folder, name), 'utf8'),
  names: () => fs.readdirSync(window.folder).sort(),
});

describe('files through the window', () => {
  const window = useWindow({
    settings: {
      'riffle.presets': { Slow: SLOW, Endless: ENDLESS, Homeless: { memory: '64K', tmp: 'missing' } },
      '[ini]': { 'riffle.by': 'length' },
    },
  });
  const folder = folderOf(window);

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

  it('sorts a table in such a tab by its first column, as the editor would', async () => {
    fs.writeFileSync(folder.path('table.csv.gz'), gzipSync('name,age\nBo,3\nAnn,20\nAnn,10\n'));
    await window.open('table.csv.gz');
    await window.press('ControlOrMeta+K', 'A');
    await window.message('Sorted 3 rows by "name" as text');
    const sorted = gunzipSync(fs.readFileSync(folder.path('table.sorted.csv.gz')));
    assert.equal(sorted.toString(), 'name,age\nAnn,20\nAnn,10\nBo,3\n');
  });

  it('checks and finds in such a tab', async () => {
    fs.writeFileSync(folder.path('ordered.txt'), large(1));
    await window.open('ordered.txt');
    await window.palette('Riffle: Check Whether Sorted');
    await window.status('In order: 1,000,000 lines');
    await window.palette('Riffle: Find in Sorted Text…');
    await window.titled('Find by');
    await window.page.keyboard.type('500000 .. 500001*');
    await window.press('Enter');
    await window.expectText(line(500_000) + line(500_001));
  });

  it('replaces a file from its tab’s menu, when told to', async () => {
    await window.open('replace.csv', 'n,v\nb,1\na,2\n');
    await window.tab('replace.csv').click({ button: 'right' });
    await window.menu('Sort File…');
    await window.titled('Sort replace.csv');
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
    await window.titled('Sort dirty.txt');
    await window.press('Enter');
    await window.message('dirty.sorted.txt already exists');
    await window.screenshot('already exists');
    assert.equal(folder.read('dirty.sorted.txt'), 'older\n');
    await window.message('dirty.sorted.txt already exists', 'Replace');
    await window.message('Sorted 3 lines');
    assert.equal(folder.read('dirty.sorted.txt'), 'a\nb\nc\n');
  });

  async function menuOnTwo(files: Record<string, string>, entry: string) {
    const [first, second] = Object.keys(files);
    writeFiles(window.folder, files);
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('workbench.files.action.refreshFilesExplorer'),
    );
    await window.explorerItem(first).click();
    await window.expectText(files[first]);
    await window.explorerItem(second).click({ modifiers: ['ControlOrMeta'] });
    await window.explorerItem(second).click({ button: 'right' });
    await window.menu(entry);
  }

  it('merges the files that are selected in the Explorer', async () => {
    await menuOnTwo({ 'a1.txt': '10\n2\n', 'a2.txt': '9\n2\n' }, 'Merge Sorted Files…');
    await window.titled('Merge a1.txt and a2.txt, sorted by number, descending');
    await window.screenshot('merge files');
    await window.pick(/^First list/);
    await window.titled('First list');
    await window.press('Enter');
    await window.titled('Merge a2.txt and a1.txt');
    await window.pick(/^Only what the first alone has.*1 line ·/);
    await window.message('Merged 2 + 2 lines into 1');
    assert.equal(folder.read('a2.merged.txt'), '9\n');
  });

  it('sorts by the key a file that was just clicked in the Explorer', async () => {
    writeFiles(window.folder, { 'clicked.txt': 'b\na\n' });
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('workbench.files.action.refreshFilesExplorer'),
    );
    await window.explorerItem('clicked.txt').click();
    await window.expectText('b\na\n');
    await window.press('ControlOrMeta+K', 'A');
    await window.expectText('a\nb\n');
  });

  it('says that it sorts several files into one', async () => {
    await menuOnTwo({ 'b1.txt': 'c\na\n', 'b2.txt': 'b\n' }, 'Sort File…');
    await window.titled('Sort b1.txt and b2.txt into one file');
    await window.press('Enter');
    await window.message('Sorted 3 lines');
    assert.equal(folder.read('b1.sorted.txt'), 'a\nb\nc\n');
  });

  it('starts from the settings of a file’s language', async () => {
    await window.open('language.ini', 'aa\nb\n');
    await window.palette('Riffle: Sort File…');
    await window.titled('Sort language.ini');
    await window.press('Enter');
    await window.message('language.sorted.ini');
    assert.equal(folder.read('language.sorted.ini'), 'b\naa\n');
  });

  it('names the setting that helps, and opens it', async () => {
    await window.open('wide.txt', 'b\na\n'.repeat(50_000));
    await window.palette('Riffle: Sort File…');
    await window.pick('Homeless');
    await window.message('Choose another folder with riffle.tmp');
    await window.screenshot('error with a setting');
    await window.message('riffle.tmp', 'Open Setting');
    await window.page.locator('.settings-editor .setting-item-label', { hasText: 'Tmp' }).waitFor();
  });

  async function startSort(preset: string) {
    fs.rmSync(folder.path('large.sorted.txt'), { force: true });
    const before = folder.names();
    await window.open('large.txt');
    await window.press('ControlOrMeta+K', 'L');
    await window.pick(preset);
    await window.message('Sorting large.txt');
    await eventually(() => assert.notDeepEqual(folder.names(), before));
    return before;
  }

  it('shows phase, percent and time left, hides the growing result, and leaves nothing behind on Cancel', async () => {
    const before = await startSort('Slow');
    await window.message(/Sorting large\.txt: reading and sorting, \d+%, \d+ (s|min) left/);
    await window.screenshot('file progress');
    // Once the Explorer lists a later file, it has seen the result's too.
    fs.writeFileSync(folder.path('later.txt'), '');
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('workbench.files.action.refreshFilesExplorer'),
    );
    await window.explorerItem('later.txt').waitFor();
    fs.rmSync(folder.path('later.txt'));
    assert.equal(
      await window.explorerItem(folder.names().find((name) => name.startsWith('.riffle-'))).count(),
      0,
    );
    await window.message('Sorting large.txt', 'Cancel');
    await window.status('Cancelled');
    assert.deepEqual(folder.names(), before);
  });

  it('cancels a pattern that backtracks for ever', async () => {
    const before = await startSort('Endless');
    await window.message('Sorting large.txt', 'Cancel');
    await eventually(() => assert.deepEqual(folder.names(), before));
  });

  it('sorts a 60 MB file that the editor shows, and asks about its unsaved changes', async () => {
    await window.open('large.txt');
    await window.page.getByRole('button', { name: 'Open Anyway' }).click();
    await window.page.locator('.view-line', { hasText: '0007919' }).click();
    await window.press('End', 'y');
    await window.tab('large.txt').and(window.page.locator('.dirty')).waitFor();
    assert.equal(await window.text(), undefined);
    await window.contextMenu('Riffle', 'Sort Ascending');
    await window.message('large.txt has unsaved changes');
    await window.screenshot('unsaved changes');
    await window.message('large.txt has unsaved changes', 'Use the Saved File');
    await window.message('Sorted 1,000,000 lines');
    assert.ok(folder.read('large.sorted.txt') === large(1));
  });
});

describe('a window that is closed during a sort', () => {
  const window = useWindow();
  const folder = folderOf(window);

  it('leaves no temp file', async () => {
    fs.writeFileSync(folder.path('slow.txt'), large(7919));
    await window.evaluate(
      (vscode, options) => {
        void vscode.commands.executeCommand('riffle.sortFile', options);
      },
      { input: 'slow.txt', ...SLOW },
    );
    // The input, the result so far, and sorted runs.
    await eventually(() => assert.ok(folder.names().length > 2));
    await window.close();
    await eventually(() => assert.deepEqual(folder.names(), ['slow.txt']));
  });
});

describe('Restricted Mode', () => {
  const missing = path.resolve(path.sep, 'no', 'such', 'folder');
  const settings = {
    'riffle.tmp': missing,
    'riffle.presets': { down: { order: 'desc', memory: '64K', tmp: missing } },
    '[ini]': { 'riffle.locale': '[Click](command:workbench.action.quit)' },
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

  it('shows a link in a workspace’s faulty setting as text', async () => {
    await window.open('link.ini', 'b=1\na=2\n');
    await window.press('ControlOrMeta+K', 'A');
    await window.message('The setting riffle.locale cannot be');
    assert.equal(await window.page.locator('.notification-list-item-message a').count(), 0);
  });
});
