import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { useWindow } from '../support/launch';

const BOOKINGS = `id,guest,room,check_in,check_out,price
1,Ada,Garden,2026-03-01,2026-03-05,410.10
2,Ben,Attic,2026-03-02,2026-03-04,150.00
3,Cleo,Garden,2026-03-04,2026-03-09,520.20
4,Dev,Attic,2026-03-10,2026-03-14,300.50
5,Eli,Sea view,2026-02-26,2026-03-03,700.00
6,Fay,Sea view,2026-03-12,∞,990.00
`;

describe('ranges through the window', () => {
  const window = useWindow({
    files: { 'allow.txt': '10.0.0.0/24\n10.0.1.0/24\n', 'deny.txt': '10.0.0.0/25\n' },
  });
  const row = (text) => window.quickPickRows.filter({ hasText: text }).first();
  const read = (name) => fs.readFileSync(path.join(window.folder, name), 'utf8');

  async function enter(text: string) {
    await window.quickPick.locator('.quick-input-box input').fill(text);
    await window.quickPick.locator('.monaco-list-row.focused', { hasText: text }).waitFor();
    await window.press('Enter');
  }

  it('merges from the context menu, and says how it read the text', async () => {
    await window.open('blocks.txt', '10.0.0.128/25\n10.0.0.0/25\n');
    await window.contextMenu('Riffle', 'Merge Ranges');
    await window.expectText('10.0.0.0/24\n');
    await window.status('2 ranges → 1 (IPv4)');
  });

  it('previews every operation, and again when an option changes', async () => {
    await window.open('ports.txt', '8080-8090\n22\n8000-8085\n25\n');
    await window.palette('Riffle: Work with Ranges…');
    await window.titled('integers, ends included');
    await row(/4 ranges → 3:\s+22\s+·\s+25\s+·\s+8000-8090/).waitFor();
    await window.screenshot('ranges picker');
    await enter('Bridge gaps');
    await window.titled('Bridge gaps');
    await window.page.keyboard.type('2');
    await window.press('Enter');
    await row('4 ranges → 2:').waitFor();
    await window.press('Enter');
    await window.expectText('22-25\n8000-8090\n');
  });

  it('offers a table’s columns, each with a preview, and finds a value by its synonym', async () => {
    await window.open('bookings.csv', BOOKINGS);
    await window.palette('Riffle: Work with Ranges…');
    await window.titled('from "check_in" to "check_out"');
    await window.screenshot('ranges picker on a table');
    await enter('Group by');
    await row(/room.*6 ranges → 5:\s+Attic,2026-03-02,2026-03-04/).waitFor();
    await window.screenshot('ranges picker, groups');
    await window.pick('room');
    await window.titled('per "room"');
    await window.page.keyboard.type('total price');
    await row('Sum of price').waitFor();
    await window.press('Enter');
    await row('Group by').waitFor();
    await row('2026-03-04,150.00').waitFor();
    await window.page.keyboard.type('union');
    await window.press('Enter');
    await window.expectText(`room,check_in,check_out,price_sum
Attic,2026-03-02,2026-03-04,150.00
Attic,2026-03-10,2026-03-14,300.50
Garden,2026-03-01,2026-03-09,930.30
Sea view,2026-02-26,2026-03-03,700.00
Sea view,2026-03-12,∞,990.00
`);
  });

  it('asks which of several pairs of columns holds the ranges', async () => {
    await window.open('genes.csv', 'txStart,txEnd,cdsStart,cdsEnd\n1,20,5,8\n10,40,30,35\n');
    await window.palette('Riffle: Merge Ranges');
    await window.pick('cdsStart and cdsEnd');
    await window.expectText('cdsStart,cdsEnd\n5,8\n30,35\n');
  });

  it('says that an empty document has nothing to work on', async () => {
    await window.open('empty.txt', '');
    await window.palette('Riffle: Work with Ranges…');
    await window.message('This document is empty');
  });

  it('draws a lane for each group, on one axis', async () => {
    await window.open('stays.csv', BOOKINGS);
    await window.evaluate((vscode) => vscode.commands.executeCommand('riffle.showRanges', { group: 'room' }));
    const chart = window.webview.getByRole('application');
    assert.match(await chart.getAttribute('aria-label'), /^6 ranges in 4 lanes, 5 when merged, with 2 gaps/);
    await window.webview.locator('.tick').first().waitFor();
    await window.screenshot('ranges in groups');
    await window.webview.getByLabel('Group').selectOption('Garden');
    assert.match(await chart.getAttribute('aria-label'), /^2 ranges in 2 lanes/);
    await window.evaluate((vscode) => vscode.commands.executeCommand('workbench.action.closeAllEditors'));
  });

  it('subtracts another editor’s ranges', async () => {
    await window.open('taken.txt', '# in use\n5\n');
    await window.open('pool.txt', '1-10\n');
    await window.palette('Riffle: Work with Ranges…');
    await window.titled(/^Ranges/);
    await enter('Subtract');
    await window.titled('Subtract');
    await window.pick('taken.txt');
    await window.expectText('1-4\n6-10\n');
  });

  it('asks whether the day or the month comes first', async () => {
    await window.open('stays.txt', '01/02/2026-03/02/2026\n04/02/2026-05/02/2026\n');
    await window.palette('Riffle: Merge Ranges');
    await window.pick('Day first');
    await window.expectText('01/02/2026-05/02/2026\n');
  });

  it('asks whether points part thousands or decimals', async () => {
    await window.open('lots.txt', '1.200;1.300\n1.301;1.400\n');
    await window.palette('Riffle: Merge Ranges');
    await window.pick('Whole numbers');
    await window.expectText('1.200;1.400\n');
  });

  it('names a line that is no range', async () => {
    await window.open('bad.txt', '1-2\nsoon\n');
    await window.palette('Riffle: Work with Ranges…');
    await window.message('Line 2: "soon" is not a range');
  });

  it('subtracts files that are selected in the Explorer', async () => {
    await window.explorerItem('deny.txt').click();
    await window.explorerItem('allow.txt').click({ modifiers: ['ControlOrMeta'] });
    await window.explorerItem('allow.txt').click({ button: 'right' });
    await window.menu('Work with Ranges…');
    await window.titled('IPv4');
    await window.screenshot('ranges picker on files');
    await enter('Subtract');
    await window.titled('Subtract');
    await window.pick('allow.txt');
    await window.message('allow.subtracted.txt');
    assert.equal(read('allow.subtracted.txt'), '10.0.0.128/25\n10.0.1.0/24\n');
  });

  it('takes paths from a caller', async () => {
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('riffle.mergeRanges', { input: 'allow.txt', memory: '64K' }),
    );
    assert.equal(read('allow.merged.txt'), '10.0.0.0/23\n');
  });
});
