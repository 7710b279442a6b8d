import assert from 'node:assert/strict';
import { FileView, ViewSearch } from '../../../src/files/view';
import { useFolder } from '../../support/folder';
import { joined } from '../../support/lines';

const COUNT = 40_000;
const indexes = Array.from({ length: COUNT }, (_, i) => i);
const scattered = (i) => (i * 7919) % COUNT;

describe('the search of a viewed file', () => {
  const folder = useFolder();

  async function open(name, content) {
    const options = { unit: 'auto', by: 'auto' } as const;
    const view = await FileView.open(folder.write(name, content), options);
    const search = new ViewSearch(view, options);
    async function find(text, more = {}, control = {}) {
      const query = {
        text,
        isRepeated: false,
        from: view.outline.body.start,
        backwards: false,
        column: 0,
        ...more,
      };
      const { kind, rows } = await search.find(query, control);
      return { kind, text: rows && (await view.excerpt(rows)), ...(rows && 'from' in more && { rows }) };
    }
    return { search, find };
  }

  /** Sorted by its second column, in which each even number stands twice. */
  const row = (i) => `"note\n${scattered(i)}",${i - (i % 2)}`;
  const rows = (...some) => joined(some.map(row));
  const table = (order) => `note,size\n${joined(order.map(row))}`;

  it('finds keys and spans in the sorted column of a table', async () => {
    const { search, find } = await open('a.csv', table(indexes));
    assert.deepEqual((await search.sortedBy()).keys[0].selector, { kind: 'field', index: 1, name: 'size' });
    for (const key of [0, 2, 19_998, 31_416, COUNT - 2]) {
      assert.deepEqual(await find(String(key)), { kind: 'key', text: rows(key, key + 1) });
    }
    assert.deepEqual(await find('999..1003'), { kind: 'key', text: rows(1000, 1001, 1002, 1003) });
    assert.deepEqual(await find('777'), { kind: 'nearest', text: rows(778) });
    assert.deepEqual(await find('999999'), { kind: 'nearest', text: rows(COUNT - 1) });
    assert.deepEqual(await find('NOTE'), { kind: 'match', text: rows(0) });
  });

  it('takes a span from either end in a file that descends', async () => {
    const { find } = await open('a.csv', table(indexes.toReversed()));
    for (const span of ['10 .. 12', '12 .. 10']) assert.equal((await find(span)).text, rows(13, 12, 11, 10));
  });

  it('finds the beginnings of words in UTF-16', async () => {
    const words = indexes.map(
      (i) =>
        `é${[...i.toString(26).padStart(4, '0')].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('')}`,
    );
    const { find } = await open('a.txt', Buffer.from(`\ufeff${joined(words)}`, 'utf16le'));
    assert.deepEqual(await find('ébcd*'), {
      kind: 'key',
      text: joined(words.filter((word) => word.startsWith('ébcd'))),
    });
  });

  it('finds a time in a log whose entries have several lines', async () => {
    const entry = (i) =>
      `${new Date(1.7e12 + i * 1000).toISOString()} ERROR ${scattered(i)}\n  at main\n  at run\n`;
    const { find } = await open('a.log', indexes.map(entry).join(''));
    assert.deepEqual(await find(entry(12_345).split(' ')[0]), { kind: 'key', text: entry(12_345) });
  });

  it('takes a file for unsorted if rows were added at its end, or if all keys are equal', async () => {
    const added = await open('a.csv', `${table(indexes)}${rows(5, 6)}`);
    assert.equal(await added.search.sortedBy(), undefined);
    const equal = await open('b.csv', `kind,size\n${joined(indexes.map((i) => `same,${scattered(i)}`))}`);
    assert.equal(await equal.search.sortedBy(), undefined);
  });

  it('knows byte order, but takes no order that fits only by chance', async () => {
    const bytes = await open('a.txt', 'Fig\nPear\napple\nkiwi\n');
    assert.deepEqual(await bytes.find('apple'), { kind: 'key', text: 'apple\n' });
    const chance = await open('b.txt', 'pear 1\nfig 1\nplum 2\napple 2\n');
    assert.equal(await chance.search.sortedBy(), undefined);
  });

  it('scans to every match in turn, either way and round the end', async () => {
    const lines = indexes.map(
      (i) => `${scattered(i)} ${i % 9000 === 17 ? 'a NÄIL (bent)' : 'some hay and more'}`,
    );
    const matches = lines.filter((line) => line.includes('NÄIL')).map((line) => `${line}\n`);
    const { find } = await open('a.txt', joined(lines));
    for (const backwards of [false, true]) {
      const order = backwards ? matches.toReversed() : matches;
      let from = 0;
      for (const expected of [...order, order[0]]) {
        const { text, rows } = await find('näil (', { from, backwards, isRepeated: true });
        assert.equal(text, expected);
        from = backwards ? rows.start : rows.end;
      }
    }
    assert.equal((await find('needle')).kind, 'nothing');
  });

  it('scans all of a very long line, across the edges of what it reads', async () => {
    for (const before of [2 ** 18 - 5, 3_000_000]) {
      const line = `${'x'.repeat(before)}needle${'x'.repeat(100)}\n`;
      assert.ok((await (await open('a.txt', `b\n${line}a\nc\n`)).find('needle')).text === line);
    }
  });

  it('scans the column of the cursor for a span', async () => {
    const { find } = await open('a.csv', 'name,km\nMars,6792\nVenus,12104\nEarth,12756\nPluto,2377\n');
    assert.equal((await find('12500 .. 20000', { column: 1 })).text, 'Earth,12756\n');
  });

  it('goes to a line, and to the record that holds it', async () => {
    const { find } = await open('a.csv', table(indexes));
    for (const [line, index] of [
      [1, 0],
      [2, 0],
      [5, 1],
      [70_000, 34_999],
      [1e9, COUNT - 1],
    ]) {
      assert.deepEqual(await find(`:${line}`), { kind: 'line', text: rows(index) });
    }
  });

  it('stops when it is cancelled', async () => {
    const { find } = await open('a.csv', table(indexes));
    const abort = new AbortController();
    const control = { signal: abort.signal, onProgress: () => abort.abort() };
    await assert.rejects(find('needle', {}, control), { code: 'cancelled' });
  });
});
