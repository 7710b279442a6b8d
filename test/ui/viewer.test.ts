import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';
import { joined } from '../support/lines';

/** More rows than an element could be tall for, were each given its height. */
const ROWS = 1_700_000;
const MARKUP = '<img src=x onerror=document.body.remove()>';

const scoreOf = (id) => (id * 7919) % ROWS;
const rowOf = (id) => `${id},item ${id},${scoreOf(id)}`;
const HEADER = 'id,name,score';

describe('the viewer', () => {
  const window = useWindow({
    files: { 'large.csv': joined([HEADER, ...Array.from({ length: ROWS }, (_, id) => rowOf(id))]) },
  });
  const at = (name) => path.join(window.folder, name);
  const grid = () => window.webview.getByRole('grid');
  const header = (name) => window.webview.getByRole('columnheader', { name, exact: true });
  /** Each row as its line number and its cells, joined by bars. */
  const rows = (selector = '[aria-selected]') =>
    window.webview
      .locator(selector)
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|')));
  const shows = (expected) => eventually(async () => assert.deepEqual(await rows(), expected));
  const selects = (...expected) =>
    eventually(async () => assert.deepEqual(await rows('[aria-selected=true]'), expected));
  const says = (text) => window.webview.getByText(text).waitFor();
  const shown = (id, line = id + 2) => `${line}|${rowOf(id).replaceAll(',', '|')}`;

  async function view(name, content?, options?) {
    if (content !== undefined) fs.writeFileSync(at(name), content);
    await window.evaluate(
      (vscode, file, options) =>
        vscode.commands.executeCommand('riffle.view', vscode.Uri.file(file), options),
      at(name),
      options,
    );
  }

  async function type(key, text) {
    await window.press(key);
    await window.page.keyboard.type(`${text}\n`);
  }

  it('opens a large table from the Explorer, and scrolls to its end by key, wheel and scroll bar', async () => {
    await window.explorerItem('large.csv').click({ button: 'right' });
    await window.menu('View Large File');
    await selects(shown(0));
    await window.press('ControlOrMeta+End');
    await selects(shown(ROWS - 1));
    await says('1,700,001 lines');
    await says('Looks sorted by id');
    assert.ok((await rows()).length < 60);
    await window.press('ControlOrMeta+Home', 'PageDown', 'ArrowDown', 'PageUp');
    await selects(shown(1));

    const { x, y, width, height } = await window.webview.locator('.scroll-bar').boundingBox();
    const { mouse } = window.page;
    await mouse.move(x + width / 2, y + 5);
    await mouse.down();
    await mouse.move(x + width / 2, y + height / 2);
    await eventually(async () => assert.ok(Math.abs(parseInt((await rows())[0]) / ROWS - 0.5) < 0.05));
    await mouse.move(x + width / 2, y + height);
    await mouse.up();
    await eventually(async () => assert.equal((await rows()).at(-1), shown(ROWS - 1)));
    const top = parseInt((await rows())[0]);
    await grid().hover();
    await mouse.wheel(0, -200);
    await eventually(async () => assert.ok(parseInt((await rows())[0]) < top));
  });

  it('goes to a line, a key, a span and a text, and copies rows or opens them', async () => {
    await view('large.csv', undefined, { line: 900_002 });
    await selects(shown(900_000));
    await type('ControlOrMeta+G', '12');
    await selects(shown(10));
    assert.ok(await window.quickPick.isHidden());
    await type('ControlOrMeta+F', '1234567');
    await selects(shown(1_234_567));
    await type('ControlOrMeta+F', 'ITEM 1699998');
    await selects(shown(1_699_998));
    await type('ControlOrMeta+F', 'no such item');
    await says('No results');
    await type('ControlOrMeta+F', '500 .. 501');
    await selects(shown(500), shown(501));

    await window.press('Escape', 'ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+C');
    await window.status('Copied');
    await window.press('Enter');
    await window.expectText(joined([HEADER, rowOf(501), rowOf(502)]));
    await window.press('ControlOrMeta+A', 'ControlOrMeta+V');
    await window.expectText(joined([rowOf(501), rowOf(502)]));
  });

  it('sorts by a click, in reverse by another, and leaves the file as it was', async () => {
    const before = fs.statSync(at('large.csv')).mtimeMs;
    const scores = async () => (await rows()).slice(0, 2).map((row) => Number(row.split('|')[3]));
    await view('large.csv');
    await header('score').click();
    await window.tab('large.sorted.csv').waitFor();
    await eventually(async () => assert.deepEqual(await scores(), [0, 1]));
    await says(/^Sorted by score$/);
    assert.equal(await header('score').getAttribute('aria-sort'), 'ascending');
    await header('score').click();
    await eventually(async () => assert.deepEqual(await scores(), [ROWS - 1, ROWS - 2]));
    await eventually(async () => assert.equal(await header('score').getAttribute('aria-sort'), 'descending'));
    assert.equal(fs.statSync(at('large.csv')).mtimeMs, before);
  });

  it('sorts JSON by its members, though it shows lines', async () => {
    await view('data.json', JSON.stringify({ b: [2, 1], c: 0, a: { z: 1 } }, null, 2));
    const keys = () => Object.keys(JSON.parse(fs.readFileSync(at('data.sorted.json'), 'utf8'))).join('');
    for (const [status, expected] of [
      ['Sorted', 'abc'],
      ['Sorted, descending', 'cba'],
    ]) {
      await window.webview.getByRole('button', { name: 'Sort' }).click();
      await window.tab('data.sorted.json').waitFor();
      await says(new RegExp(`^${status}$`));
      assert.equal(keys(), expected);
    }
  });

  it('can cancel a sort, which leaves no file', async () => {
    fs.copyFileSync(at('large.csv'), at('slow.csv'));
    await view('slow.csv');
    await header('name').click();
    await window.message('Sorting slow.csv', 'Cancel');
    await window.status('Cancelled');
    assert.ok(!fs.existsSync(at('slow.sorted.csv')));
  });

  it('is offered by "Open With…" and by the tab, and takes no default', async () => {
    await window.open('plain.txt', 'one\n');
    await window.tab('plain.txt').click({ button: 'right' });
    await window.menu('View Large File');
    await shows(['1|one']);
    await window.reset();
    await window.explorerItem('plain.txt').click({ button: 'right' });
    await window.menu('Open With...');
    await window.pick('Riffle Viewer');
    await shows(['1|one']);
  });

  it('lets the commands for files work on its tab, and opens a result that the editor cannot', async () => {
    await view('fruit.txt.gz', gzipSync('pear\nfig\n'));
    await shows(['1|pear', '2|fig']);
    await window.palette('Riffle: Sort Ascending');
    await window.message('fruit.sorted.txt.gz', 'Open');
    await shows(['1|fig', '2|pear']);
  });

  it('shows a ragged table in UTF-16, with quoted line breaks and markup, as text', async () => {
    await view(
      'odd.csv',
      Buffer.from(`\ufeffname,km\n"Märs\nred",6792,dry\n${MARKUP}\nEarth,12756\n`, 'utf16le'),
    );
    await shows(['2|Märs↵red|6792|dry', `4|${MARKUP}||`, '5|Earth|12756|']);
    await says('UTF-16 LE');
    assert.equal(await window.webview.locator('img').count(), 0);
    const number = window.webview.getByRole('gridcell', { name: '6792' });
    assert.equal(await number.evaluate((cell) => getComputedStyle(cell).textAlign), 'end');
  });

  it('follows a file that fills, grows, is deleted and comes back as something else', async () => {
    const file = at('changing.log');
    await view('changing.log', '');
    await says('This file is empty.');
    fs.writeFileSync(file, 'entry\n'.repeat(500));
    await window.webview.getByRole('gridcell').first().click();
    await window.press('ControlOrMeta+End');
    await selects('500|entry');
    fs.appendFileSync(file, `${'entry\n'.repeat(99)}latest\n`);
    await eventually(async () => assert.equal((await rows()).at(-1), '600|latest'));
    fs.rmSync(file);
    await says('deleted or moved');
    fs.writeFileSync(file, Buffer.from('\x89PNG\r\n', 'latin1'));
    await says('This is a binary file');
    fs.writeFileSync(file, 'x'.repeat(100 * 2 ** 20));
    await shows([`1|${'x'.repeat(10_000)}… too long to show in full`]);
    await says('Very long lines are cut short.');
  });

  it('shows the start of a gzip file, and says so', async () => {
    await view('packed.txt.gz', gzipSync('some text\n'.repeat(2_000_000)));
    await selects('1|some text');
    await says('only its first 16 MB');
  });
});
