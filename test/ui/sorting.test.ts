import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';

const TABLE = 'city,country,people\nLyon,FR,520000\nPorto,PT,230000\nNice,FR,340000\n';
const FOR_EVER = `${'a'.repeat(60)}!\nb\n`;

describe('sorting through the window', () => {
  const window = useWindow({
    settings: { 'riffle.presets': { 'Longest first': { by: 'length', order: 'desc' } } },
  });

  const rows = () => window.quickPickRows.allInnerTexts();
  const filter = () => window.quickPick.locator('.quick-input-box input');

  /** Types until a row is the one under the cursor, and presses Enter. */
  async function enter(text: string) {
    await filter().fill(text);
    await window.quickPick.locator('.monaco-list-row.focused', { hasText: text }).waitFor();
    await window.press('Enter');
  }

  async function openPicker(name: string, marked: string) {
    await window.open(name, marked);
    await window.press('ControlOrMeta+K', 'L');
    await window.titled(/^Sort /);
  }

  /** Types a word as fast as a program can, and waits until Enter has set what it stands for. */
  async function set(word: string, shown: RegExp) {
    await window.page.keyboard.type(word);
    await window.press('Enter');
    await window.quickPick
      .locator('.monaco-list-row.focused:has(.codicon-play)', { hasText: shown })
      .waitFor();
  }

  it('sorts from the palette, and says how it read the text', async () => {
    await window.open('a.json', '{\n«  "b": [\n    1\n  ],\n  "a": 2»\n}');
    await window.palette('Riffle: Sort Ascending');
    await window.expectText('{\n  "a": 2,\n  "b": [\n    1\n  ]\n}');
    await window.status('Sorted 2 blocks by name');
  });

  it('says which bracket leaves nothing to sort', async () => {
    await window.open('open.json', '{\n  "b": [1,\n  "a": 2\n}\n');
    await window.palette('Riffle: Sort Ascending');
    await window.status('Nothing to sort (the "[" on line 2 has no partner)');
    await window.screenshot('stray bracket');
  });

  it('sorts from the context menu', async () => {
    await window.open('menu.txt', '«9\n10»\n');
    await window.contextMenu('Riffle');
    await window.screenshot('context menu');
    await window.menu('Sort Descending');
    await window.expectText('10\n9\n');
  });

  it('sorts by the key, a table by the column under the cursor', async () => {
    await window.open('key.csv', TABLE.replace('2300', '23«»00'));
    await window.press('ControlOrMeta+K', 'A');
    await window.expectText('city,country,people\nPorto,PT,230000\nNice,FR,340000\nLyon,FR,520000\n');
    await window.status('Sorted 3 rows by "people" as number');
  });

  it('has the detected order first, previews the others, and sorts on Enter', async () => {
    await openPicker('picker.txt', 'v1.10.0\nv1.9.0\nv1.10.0-rc.1\n');
    const shown = await rows();
    assert.match(shown[0], /Versions.*detected.*v1\.9\.0\s+·\s+v1\.10\.0-rc\.1\s+·\s+v1\.10\.0/s);
    assert.ok(shown.some((row) => /Bytes.*v1\.10\.0\s+·\s+v1\.10\.0-rc\.1\s+·\s+v1\.9\.0/s.test(row)));
    assert.equal(await window.evaluate((vscode) => vscode.window.activeTextEditor.document.isDirty), false);
    await window.screenshot('picker');
    await window.press('Enter');
    await window.expectText('v1.9.0\nv1.10.0-rc.1\nv1.10.0\n');
  });

  it('lists a table’s columns, and chains them', async () => {
    await openPicker('chain.csv', TABLE.replace('country', 'coun«»try'));
    await window.screenshot('picker on a table');
    await enter('Then by');
    await window.titled('Then by');
    await enter('people');
    await window.titled('Then by: people');
    await window.press('Enter');
    await window.titled(/^Sort /);
    assert.match((await rows())[0], /country.*then people/s);
    await window.press('Enter');
    await window.expectText('city,country,people\nNice,FR,340000\nLyon,FR,520000\nPorto,PT,230000\n');
  });

  it('starts at the list around the cursor, and widens the scope', async () => {
    const text = '{\n  "z": { "b": 1, «»"a": 2 },\n  "y": 3\n}\n';
    await openPicker('scope.json', text);
    await window.press('Enter');
    await window.expectText('{\n  "z": { "a": 2, "b": 1 },\n  "y": 3\n}\n');
    await openPicker('wider.json', text);
    await window.pick(/^Scope/);
    await window.titled('Scope');
    await window.screenshot('picker scope');
    await window.press('ArrowDown', 'Enter');
    await window.quickPickRows
      .filter({ hasText: /"y".*"z"/ })
      .first()
      .waitFor();
    await window.press('Enter');
    await window.expectText('{\n  "y": 3,\n  "z": { "b": 1, "a": 2 }\n}\n');
  });

  it('lists the members of JSON Lines with previews, and starts at the one under the cursor', async () => {
    const [ann, bo] = ['{"name":"Ann","user":{"id":10}}\n', '{"name":"Bo","user":{"id":9}}\n'];
    await openPicker('people.jsonl', ann.replace('Ann', 'A«»nn') + bo);
    await window.screenshot('picker members');
    assert.match((await rows())[0], /^name/);
    await window.pick(/^user\.id.*9.*10/);
    await window.expectText(bo + ann);
  });

  it('sorts an array of objects by a member', async () => {
    await openPicker('people.json', '[«»\n  { "id": 10, "n": "a" },\n  { "id": 9, "n": "b" }\n]\n');
    await window.pick(/^id.*9.*10/);
    await window.expectText('[\n  { "id": 9, "n": "b" },\n  { "id": 10, "n": "a" }\n]\n');
  });

  it('offers only the algorithms that fit', async () => {
    const offered = async (name, text) => {
      await openPicker(name, text);
      await enter('Algorithm');
      await window.titled('Algorithm');
      await window.screenshot('algorithms');
      const found = [];
      for (const algorithm of ['Counting', 'Radix', 'Bogo']) {
        await filter().fill(algorithm);
        found.push(
          await eventually(async () => {
            const [row] = await rows();
            assert.match(row, new RegExp(algorithm));
            return row.startsWith(algorithm);
          }),
        );
      }
      await window.press('Escape');
      return found;
    };
    assert.deepEqual(await offered('words.txt', 'pear\nfig\n'.repeat(20)), [false, false, false]);
    assert.deepEqual(await offered('integers.txt', '3\n-1\n2\n'), [true, true, true]);
    assert.deepEqual(await offered('decimals.txt', '3.5\n-1\n2\n'), [false, true, true]);
  });

  it('takes a choice back with Back', async () => {
    await openPicker('back.txt', 'b\na\nb\n');
    await set('dedup', /duplicates removed/);
    await enter('Back');
    await eventually(async () => assert.doesNotMatch((await rows())[0], /duplicates removed|Back/));
    await window.press('Enter');
    await window.expectText('a\nb\nb\n');
  });

  it('sets what is typed, by its name or a synonym', async () => {
    await openPicker('typed.txt', 'a\nB\nb\nc\n');
    await set('reverse', /descending/);
    await set('quick', /Quicksort/);
    await set('unstable', /unstable/);
    await set('stable', /Quicksort(?!.*unstable)/);
    await set('ignore', /case ignored/);
    await set('dedup', /duplicates removed/);
    await set('ascii', /^Bytes/);
    await window.screenshot('picker with options set');
    await window.press('Enter');
    await window.expectText('c\nB\na\n');
  });

  it('sorts by desc, Enter, Enter, however fast they come', async () => {
    await openPicker('fast.txt', 'a\nb\n');
    await window.page.keyboard.type('desc');
    await window.press('Enter', 'Enter');
    await window.expectText('b\na\n');
  });

  it('says when nothing matches, and why an algorithm does not fit', async () => {
    await openPicker('none.txt', 'b\na\n');
    await enter('xyzzy');
    assert.deepEqual(
      (await rows()).map((row) => row.trim()),
      ['Nothing matches "xyzzy"'],
    );
    await filter().fill('counting');
    await window.quickPickRows.filter({ hasText: /Counting sort.*needs/s }).waitFor();
    await window.screenshot('an algorithm that does not fit');
  });

  it('has direction, algorithm and stability in view, and toggles a two-way choice in place', async () => {
    await openPicker('toggle.txt', 'a\nb\n');
    assert.deepEqual(
      (await rows()).slice(1, 4).map((row) => /\w+?(?=[A-Z\s])/.exec(row)[0]),
      ['Direction', 'Algorithm', 'Stability'],
    );
    await window.pick(/^Direction/);
    await window.quickPickRows.filter({ hasText: /^Direction\s*Descending/ }).waitFor();
    await window.press('Enter');
    await window.expectText('b\na\n');
  });

  it('starts from the settings each time, and offers the last choice', async () => {
    await openPicker('first.txt', '1\n2\n2\n');
    await set('desc', /descending/);
    await set('heap', /Heapsort/);
    await set('dedup', /duplicates removed/);
    await window.press('Enter');
    await window.expectText('2\n1\n');
    await window.status(/heap/i);

    await openPicker('second.txt', 'b\na\nb\n');
    assert.doesNotMatch((await rows())[0], /descending|heap|duplicates/i);
    await window.pick(/Last choice.*descending.*duplicates removed.*Heapsort/s);
    await window.expectText('b\na\n');
  });

  it('sorts by a list that is typed', async () => {
    await openPicker('levels.txt', 'high\nlow\nmedium\n');
    await enter('Your own order');
    await window.titled('Your own order');
    await set('low, medium, high', /low\s+·\s+medium/);
    await window.press('Enter');
    await window.expectText('low\nmedium\nhigh\n');
  });

  it('sorts in descending order by its key', async () => {
    await window.open('down.txt', '9\n10\n');
    await window.press('ControlOrMeta+K', 'Shift+A');
    await window.expectText('10\n9\n');
  });

  it('has a message, and no picker, for an empty document', async () => {
    await window.open('empty.txt', '');
    await window.press('ControlOrMeta+K', 'L');
    await window.message('This document is empty');
    assert.equal(await window.quickPickRows.count(), 0);
  });

  it('lists presets', async () => {
    await openPicker('preset.txt', 'a\nccc\nbb\n');
    await enter('Longest first');
    await window.expectText('ccc\nbb\na\n');
  });

  it('shows the name of an icon as text', async () => {
    await openPicker('icons.txt', '$(zap)\n$(bug)\n');
    assert.equal(await window.quickPick.locator('.codicon-zap').count(), 0);
    assert.match((await rows())[0], /\(zap\)/);
  });

  it('asks whether the day or the month comes first', async () => {
    await window.open('dates.txt', '03/04/2026\n02/05/2026\n');
    await window.press('ControlOrMeta+K', 'A');
    await window.titled('day or the month');
    await window.screenshot('day or month');
    await enter('Month first');
    await window.expectText('02/05/2026\n03/04/2026\n');
  });

  it('cancels a pattern that backtracks for ever', async () => {
    await window.open('pattern.txt', FOR_EVER);
    const outcome = window.evaluate((vscode) =>
      vscode.commands.executeCommand('riffle.sort', { keys: [{ regex: '(a+)+$' }] }).then(String, String),
    );
    await window.message('Sorting', 'Cancel');
    assert.match(await outcome, /Cancelled/);
    assert.equal(await window.text(), FOR_EVER);
  });

  it('leaves the preview of such a pattern with Escape', async () => {
    await openPicker('preview.txt', FOR_EVER);
    await enter('Key');
    await window.titled('Key');
    await enter('A pattern');
    await window.quickPick.getByText('A regular expression').waitFor();
    await filter().fill('(a+)+$');
    await window.press('Enter');
    await window.quickPick.locator('.monaco-progress-container.active').waitFor();
    await window.press('Escape');
    await window.status('Cancelled');
  });

  it('merges two selections, with a count for each mode', async () => {
    await window.open('merge.txt', '«10\n9\n2»\n-\n«9\n1»\n');
    await window.press('ControlOrMeta+K', 'J');
    await window.titled('sorted by number, descending');
    await window.screenshot('merge');
    const counts = (await rows()).slice(0, 6).map((row) => Number(/\d+/.exec(row)));
    assert.deepEqual(counts, [5, 4, 4, 1, 2, 3]);
    await filter().fill('intersect');
    await window.quickPick.locator('.monaco-list-row.focused', { hasText: 'Only what all have' }).waitFor();
    await enter('Only what differs');
    await window.expectText('10\n2\n1\n-\n');
    await window.status('Merged 3 + 2 lines into 3');
  });

  it('offers to sort, then merge', async () => {
    await window.open('unsorted.txt', '«pear\nfig\nplum»\n-\n«apple\nkiwi»');
    await window.palette('Riffle: Merge Sorted Lists…');
    await window.message('Line 2');
    await window.screenshot('sort then merge');
    await window.message('Line 2', 'Sort, then merge');
    await window.titled('Merge 2 lists');
    await window.press('Enter');
    await window.expectText('apple\nfig\nkiwi\npear\nplum\n-');
  });

  it('merges with the clipboard', async () => {
    await window.open('copied.txt', '«b\nd»');
    await window.press('ControlOrMeta+C');
    await window.open('pasted.txt', 'a\r\nc\r\n');
    await window.press('ControlOrMeta+K', 'J');
    await window.titled('Merge with');
    await enter('Clipboard');
    await window.titled('Merge 2 lists');
    await window.press('Enter');
    await window.expectText('a\r\nb\r\nc\r\nd\r\n');
  });

  it('does not read the clipboard before it is chosen', async () => {
    await window.open('secret.txt', '«secret»');
    await window.press('ControlOrMeta+C');
    await window.open('other.txt', 'a\n');
    await window.press('ControlOrMeta+K', 'J');
    await window.titled('Merge with');
    await window.evaluate((vscode) => vscode.env.clipboard.writeText(' '));
    await enter('Clipboard');
    await window.message('The clipboard is empty');
  });

  it('updates a list from another editor, by a key, into a new document', async () => {
    await window.open('new.txt', 'b 1\nc 1\n');
    await window.open('old.txt', 'a 5\nb 5\n');
    await window.press('ControlOrMeta+K', 'J');
    await window.titled('Merge with');
    await enter('new.txt');
    await window.titled('Merge 2 lists');
    await enter('Match by');
    await window.titled('Match by');
    await enter('A field');
    await window.quickPick.getByText('Its number').waitFor();
    await filter().fill('1');
    await window.press('Enter');
    await window.titled('field 1');
    await enter('Use a new document');
    await window.quickPickRows.filter({ hasText: 'Merge in place' }).waitFor();
    await enter('Update the first');
    await window.expectText('a 5\nb 1\nc 1\n');
    assert.ok(await window.evaluate((vscode) => vscode.window.activeTextEditor.document.isUntitled));
  });

  it('checks and finds', async () => {
    await window.open('find.txt', '1\n5\n10\n20\n');
    await window.palette('Riffle: Check Whether Sorted');
    await window.status('In order: 4 lines, by number');
    await window.palette('Riffle: Find in Sorted Text…');
    await window.titled('Find by number');
    await filter().fill('2 .. 10');
    await window.press('Enter');
    await window.status('Found 2');
  });
});
