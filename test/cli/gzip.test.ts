import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { useFolder } from '../support/folder';
import { assertSameText, joined, linesOf, plainSort } from '../support/lines';
import { check } from '../unit/text/support';

const { sortFile } = createRequire(__filename)('../../dist/index.js');

describe('gzip', () => {
  const folder = useFolder();
  async function sort(parts, options?) {
    await sortFile(folder.write('a.gz', Buffer.concat(parts)), folder.at('out'), { by: 'bytes', ...options });
    return folder.read('out');
  }

  it('gives every member, whatever zeros lie between them', () =>
    check(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(0, 30, 150_000), fc.constantFrom(0, 1, 512, 70_000)), {
          minLength: 1,
          maxLength: 4,
        }),
        async (members) => {
          const lists = members.map(([size], i) => linesOf('words', size, i + 1));
          const parts = members.flatMap(([, zeros], i) => [gzipSync(joined(lists[i])), Buffer.alloc(zeros)]);
          assertSameText(await sort(parts), joined(plainSort(lists.flat(), { by: 'bytes' })));
        },
      ),
      12,
    ));

  it('gives a member that starts at the very end of a read', async () => {
    const first = gzipSync('b\n');
    for (const start of [65_534, 65_535, 65_536]) {
      const parts = [first, Buffer.alloc(start - first.length), gzipSync('a\n')];
      assert.equal(await sort(parts), 'a\nb\n');
    }
  });

  for (const [name, rest] of [
    ['text after a member', 'lost\n'],
    ['text after zeros', '\0\0\0lost\n'],
    ['one stray byte', 'x'],
    ['the start of another member', '\x1f'],
  ]) {
    it(`refuses ${name}`, () =>
      assert.rejects(sort([gzipSync('a\n'), Buffer.from(rest)]), /a\.gz: This gzip file is damaged/));
  }

  it('is not called damaged if it was cut short while it was read', () => {
    const packed = gzipSync(joined(linesOf('words', 2_000_000, 1)), { level: 0 });
    const onProgress = () => fs.truncateSync(folder.at('a.gz'), (packed.length / 2) | 0);
    return assert.rejects(sort([packed], { memory: '64K', onProgress }), /It was cut short while/);
  });

  it('is known by its bytes, and a replaced file stays packed or plain', async () => {
    const [packed, plain] = [folder.write('a.log', gzipSync('b\na\n')), folder.write('b.gz', 'b\na\n')];
    for (const file of [packed, plain]) await sortFile(file, file);
    assert.equal(String(gunzipSync(fs.readFileSync(packed))), 'a\nb\n');
    assert.equal(folder.read('b.gz'), 'a\nb\n');
  });
});
