import assert from 'node:assert/strict';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { FileView } from '../../../src/files/view';
import { useFolder } from '../../support/folder';
import { joined, seeded } from '../../support/lines';

const MB = 1024 * 1024;
const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

describe('the rows of a viewed file', () => {
  const folder = useFolder();
  const open = (name, content, options = {}) =>
    FileView.open(folder.write(name, content), { unit: 'auto', ...options });
  const allRows = (view) => view.rowsAround(0, 1000);
  const cellsOf = (rows) => rows.map(({ cells }) => cells);

  /** Jumps all over the file, before and after lines are counted. A row's first cell starts with its index. */
  async function checkJumps(view: FileView, expected: { cells: string[]; line: number }[]) {
    const { below } = seeded(5);
    const { start, end } = view.outline.body;
    for (const isIndexed of [false, true]) {
      if (isIndexed) await view.buildIndex({});
      for (const offset of [start, end - 1, ...Array.from({ length: 6 }, () => start + below(end - start))]) {
        const rows = await view.rowsAround(offset, 20);
        const middle = parseInt(rows.find((row) => row.start <= offset && offset < row.end).cells[0]);
        const wanted = expected.slice(Math.max(0, middle - 20), middle + 21);
        assert.deepEqual(cellsOf(rows), cellsOf(wanted));
        if (!isIndexed && rows[0].line === undefined) continue;
        assert.deepEqual(
          rows.map(({ line }) => line),
          wanted.map(({ line }) => line),
        );
      }
    }
  }

  const FORMS = {
    'UTF-8': (text) => text,
    'UTF-8 with a mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'CR endings': (text) => text.replaceAll('\n', '\r'),
    'no last line ending': (text) => text.slice(0, -1),
    'UTF-16 LE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
    'UTF-16 BE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
    gzip: (text) => gzipSync(text),
  };
  for (const [form, save] of Object.entries(FORMS)) {
    it(`are the same at any offset, in ${form}`, async () => {
      // In UTF-16, the first two of these hold the byte of a line feed.
      const lines = Array.from({ length: 20_000 }, (_, i) => `${i} ĊਊéЯ😀 ${'x'.repeat(i % 50)}`);
      const view = await open(form === 'gzip' ? 'a.txt.gz' : 'a.txt', save(joined(lines)));
      await checkJumps(
        view,
        lines.map((line, i) => ({ cells: [line], line: i + 1 })),
      );
      assert.equal(view.index.lines, lines.length);
    });
  }

  it('are decoded from a code page', async () => {
    const view = await open('a.txt', iconv.encode('東京\nソ表\n', 'shift_jis'), { encoding: 'shift_jis' });
    assert.deepEqual(cellsOf(await allRows(view)), [['東京'], ['ソ表']]);
  });

  it('are decoded where the first byte past ASCII comes late', async () => {
    const view = await open(
      'a.txt',
      iconv.encode(`${'plain\n'.repeat(MB / 2)}crème brûlée\n`, 'windows-1252'),
    );
    assert.deepEqual(cellsOf(await view.rowsAround(Infinity, 0)), [['crème brûlée']]);
    assert.equal(view.text.encoding, 'windows-1252');
  });

  const CELLS = {
    'line breaks, quotes and commas': ({ word }) => `a${word([...'a",\n'], 30)}z`,
    'lines that look like rows': ({ below }) => `a\n${'7,b,c\n'.repeat(below(9))}z`,
    'a comma before each closing quote': ({ below }) => `a\n${'7,b,c\n'.repeat(below(9))}z,`,
    'a few long texts': ({ below }) => (below(3000) ? 'plain text' : `a${'\n7,b,c'.repeat(150)}`),
  };
  for (const [kind, makeCell] of Object.entries(CELLS)) {
    it(`are whole records where cells hold ${kind}`, async () => {
      const random = seeded(9);
      let line = 2;
      const rows = Array.from({ length: 25_000 }, (_, i) => {
        const row = { cells: [String(i), makeCell(random), 'end'], line };
        line += row.cells[1].split('\n').length;
        return row;
      });
      const text = joined(['id,text,mark', ...rows.map(({ cells }) => cells.map(quoted).join())]);
      await checkJumps(await open('a.csv', text), rows);
    });
  }

  it('lie under a pinned header, whose numeric columns are known', async () => {
    const view = await open('a.csv', 'name;km\nMars;6792\nEarth;12756;wet\nVenus\n');
    assert.deepEqual(view.outline.columns, [
      { name: 'name', isNumeric: false },
      { name: 'km', isNumeric: true },
      { name: '', isNumeric: false },
    ]);
    assert.deepEqual(cellsOf(await allRows(view)), [['Mars', '6792'], ['Earth', '12756', 'wet'], ['Venus']]);
  });

  it('include what stands above a header', async () => {
    const view = await open('a.csv', 'sep=;\nname;km\nMars;6792\n');
    assert.deepEqual(
      (await allRows(view)).map(({ cells }) => cells[0]),
      ['sep=', 'name', 'Mars'],
    );
  });

  it('go on after a quote that is never closed', async () => {
    const view = await open('a.csv', 'id,name\n1,a\n2,"b\n3,c\n');
    assert.deepEqual(cellsOf(await allRows(view)), [
      ['1', 'a'],
      ['2', 'b'],
      ['3', 'c'],
    ]);
  });

  it('are cut where a line is very long, and still counted', async () => {
    const view = await open('a.txt', `first\n${'x'.repeat(9 * MB)}\nlast`);
    for (const offset of [5 * MB, 0, 10 * MB]) {
      const rows = await view.rowsAround(offset, 5);
      assert.deepEqual(
        rows.map(({ cells, isCut }) => [cells[0].length, isCut]),
        [
          [5, undefined],
          [10_000, true],
          [4, undefined],
        ],
      );
    }
    await view.buildIndex({});
    assert.equal((await view.rowsAround(10 * MB, 0))[0].line, 3);
  });

  it('are none in an empty file, and a binary file is refused', async () => {
    assert.deepEqual(await allRows(await open('a.csv', '')), []);
    await assert.rejects(open('a.png', Buffer.from('\x89PNG\r\n', 'latin1')), /binary file: an image/);
  });

  it('are the start of a large gzip file', async () => {
    const view = await open('a.txt.gz', gzipSync('0123456789\n'.repeat(2 * MB), { level: 1 }));
    assert.ok(view.outline.isPartial);
    assert.deepEqual(cellsOf(await view.rowsAround(Infinity, 0)), [['0123456789']]);
  });

  it('keep their line index when the file grows, and not when it is rewritten', async () => {
    const older = await open('a.txt', `${'line\n'.repeat(MB / 2)}half`);
    await older.buildIndex({});
    fs.appendFileSync(folder.at('a.txt'), ' a line\nmore\n');
    const grown = await FileView.open(folder.at('a.txt'), {}, older);
    const rows = await grown.rowsAround(Infinity, 1);
    assert.deepEqual(
      rows.map(({ line, cells }) => [line, ...cells]),
      [
        [MB / 2 + 1, 'half a line'],
        [MB / 2 + 2, 'more'],
      ],
    );

    const rewritten = await FileView.open(folder.write('a.txt', 'longer line\n'.repeat(MB / 4)), {}, grown);
    await rewritten.buildIndex({});
    assert.equal(rewritten.index.lines, MB / 4);
  });

  it('are an error once the file has become shorter', async () => {
    const view = await open('a.txt', 'a\nb\n');
    fs.truncateSync(folder.at('a.txt'), 1);
    await assert.rejects(allRows(view), /while it was being read/);
  });

  it('are copied as the file has them, up to a limit', async () => {
    const view = await open('a.csv', `id,name\r\n1, "a"\r\n${'2,b\r\n'.repeat(4 * MB)}`);
    const [first] = await view.rowsAround(0, 0);
    assert.equal(await view.excerpt(first), '1, "a"\r\n');
    await assert.rejects(view.excerpt(view.outline.body), /20 MB of text, and the limit is 16 MB/);
  });
});
