import assert from 'node:assert/strict';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { findInFile } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { assertSameText, joined, linesOf, plainSort } from '../../support/lines';
import { check } from '../text/support';
import { collected } from './collected';

const bytesRead = () => Number(/rchar: (\d+)/.exec(fs.readFileSync('/proc/self/io', 'utf8'))[1]);
const stampAt = (second) => new Date(Date.UTC(2026, 2, 1, 0, 0, second)).toISOString();
const entryAt = (second) => `${stampAt(second)} request ${second}\n${second % 5 ? '' : '    at handler\n'}`;
const entries = (first, count) => Array.from({ length: count }, (_, i) => entryAt(first + i)).join('');

describe('finding in a file', () => {
  const folder = useFolder();
  const find = (input, options) => collected((output) => findInFile(input, output, options));

  for (const shape of ['words', 'few distinct lines', 'non-ASCII text', 'a few very long lines']) {
    it(`agrees with a linear scan of ${shape}`, () =>
      check(
        fc.asyncProperty(
          fc.record({ by: fc.constantFrom('bytes', 'text'), order: fc.constantFrom('asc', 'desc') }),
          fc.constantFrom(20, 9000, 200_000),
          fc.nat(),
          async (options, size, seed) => {
            const lines = plainSort(linesOf(shape, size, seed), options);
            const input = folder.write('sorted.txt', joined(lines));
            const isInOrder = (...texts) => plainSort(texts, options).every((text, i) => text === texts[i]);
            const present = lines[seed % lines.length];
            const others = linesOf(shape, 400, seed + 1).concat('m');
            const spans = [
              [present],
              [lines[0]],
              [lines.at(-1)],
              [others[0]],
              plainSort(others.slice(-2), options),
            ];
            for (const [key, to] of spans) {
              const expected = lines.filter((line) => isInOrder(key, line) && isInOrder(line, to ?? key));
              const { text, found } = await find(input, { ...options, key, to });
              assertSameText(text, joined(expected));
              assert.equal(found, expected.length);
            }
          },
        ),
        6,
      ));
  }

  it('reads only kilobytes beyond ten minutes of a long log', async function () {
    if (!fs.existsSync('/proc/self/io')) this.skip();
    const input = folder.write('server.log', entries(0, 400_000));
    const options = { by: 'date', unit: 'log', key: stampAt(200_000), to: stampAt(200_599) };
    const before = bytesRead();
    const { text } = await find(input, options);
    const beyond = bytesRead() - before - text.length;
    assertSameText(text, entries(200_000, 600));
    assert.ok(beyond > 0 && beyond < 300_000, `${beyond} of ${fs.statSync(input).size} bytes`);
  });

  it('says so when its probes meet disorder', async () => {
    const input = folder.write('mixed.txt', joined(linesOf('words', 200_000, 1)));
    await assert.rejects(find(input, { key: 'abc' }), { code: 'unsorted' });
  });

  for (const [encoding, late] of [
    ['windows-1252', ['élan', 'école', 'été']],
    ['windows-1251', ['время', 'который', 'привет', 'работа', 'человек']],
    ['utf-8', ['élan', 'привет']],
  ]) {
    it(`finds a key though ${encoding} shows only late in the file`, async () => {
      const plain = [...'adz'].flatMap((letter) => Array.from({ length: 20_000 }, (_, i) => `${letter}${i}`));
      const lines = plainSort([...plain, ...late], { by: 'text' });
      const input = folder.write('a.txt', iconv.encode(joined(lines), encoding));
      for (const key of [...late, 'd77', 'z9999']) {
        assert.equal(iconv.decode((await find(input, { key })).bytes, encoding), `${key}\n`);
      }
    });
  }

  it('scans where it cannot seek: quoted line breaks, gzip, UTF-16', async () => {
    const rows = Array.from({ length: 5000 }, (_, id) => `${id},"\n2500,not a row\n"\n`);
    const table = `id,note\n${rows.join('')}`;
    const files = {
      'a.csv': table,
      'a.csv.gz': gzipSync(table),
      'b.csv': Buffer.from(`\ufeff${table}`, 'utf16le'),
    };
    for (const [name, content] of Object.entries(files)) {
      const options = { keys: [{ field: 'id', by: 'number' }], key: '2500' };
      const { bytes, found } = await find(folder.write(name, content), options);
      assert.equal(bytes.toString(name === 'b.csv' ? 'utf16le' : 'utf8').replace('\ufeff', ''), rows[2500]);
      assert.equal(found, 1);
    }
  });
});
