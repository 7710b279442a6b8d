import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { assertSameText, joined, linesOf, plainSort, seeded, SHAPE_NAMES } from '../../support/lines';
import { check } from '../text/support';
import { collected } from './collected';

describe('sorting files', () => {
  const folder = useFolder();
  const sort = (texts, options, control?) => {
    const inputs = texts.map((text, i) => folder.write(`${i}.txt`, text));
    return collected((output) => sortFiles(inputs, output, { tmp: folder.path, ...options }, control));
  };

  for (const shape of SHAPE_NAMES) {
    it(`equals a stable sort of ${shape}, at any budget`, () =>
      check(
        fc.asyncProperty(
          fc.record({
            by: fc.constantFrom('bytes', 'text', 'length'),
            order: fc.constantFrom('asc', 'desc'),
            unique: fc.boolean(),
            memory: fc.constantFrom('64K', '100K', '256M', '3G'),
          }),
          fc.constantFrom(300, 80_000, 500_000),
          fc.nat(),
          async (options, size, seed) => {
            const lines = linesOf(shape, size, seed);
            const { text, records } = await sort([joined(lines)], options);
            assertSameText(text, joined(plainSort(lines, options)));
            assert.equal(records, lines.length);
            assert.deepEqual(folder.list(), ['0.txt']);
          },
        ),
        8,
      ));
  }

  it('is right on input that is already sorted, reversed, or nearly sorted', async () => {
    const sorted = plainSort(linesOf('words', 400_000, 5), { by: 'bytes' });
    const nearly = sorted.map((line, i) => (i % 997 ? line : sorted[sorted.length - 1 - i]));
    for (const lines of [sorted, sorted.toReversed(), nearly]) {
      for (const options of [{ by: 'bytes' }, { by: 'length' }, { by: 'length', order: 'desc' }]) {
        for (const memory of ['64K', '256M']) {
          const { text } = await sort([joined(lines)], { ...options, memory });
          assertSameText(text, joined(plainSort(lines, options)));
        }
      }
    }
  });

  it('places a few records in other scripts among many sorted ones', async () => {
    const { below } = seeded(6);
    // The weights of these signs lie below their bytes, so text that is taken for a key goes wrong.
    const signs = (i) => [...(4 ** 8 + i).toString(4)].map((digit) => '{}|~'[digit]).join('');
    const keyed = Array.from({ length: 30_000 }, (_, i) => signs(i));
    const lines = keyed.map((line) => (below(200) ? line : `${keyed[below(keyed.length)]}中`));
    const { text } = await sort([joined(lines)], { memory: '64K' });
    assertSameText(text, joined(plainSort(lines, { by: 'text' })));
  });

  it('keeps ties in the order of the inputs, across several passes', async () => {
    const { below } = seeded(3);
    const inputs = [0, 1, 2].map((input) =>
      Array.from({ length: 20_000 }, (_, i) => `${below(9)} ${input}.${i}`),
    );
    const { text } = await sort(inputs.map(joined), { keys: [{ field: 1, by: 'number' }], memory: '64K' });
    assertSameText(text, joined(inputs.flat().sort((a, b) => parseInt(a) - parseInt(b))));
  });

  it('spills only what does not fit the budget', async () => {
    const text = joined(linesOf('words', 500_000, 1));
    const tmp = folder.at('missing');
    await sort([text], { memory: '1M', tmp });
    await assert.rejects(
      sort([text], { memory: '64K', tmp }),
      /missing: Temp files cannot be kept here.*tmp/,
    );
  });

  it('takes a budget of any size, even one past what the machine has', async () => {
    for (const memory of ['2049M', '2.7G', '4G', '16G', '1000T']) {
      assert.equal((await sort(['b\na\n'], { memory })).text, 'a\nb\n', memory);
    }
  });

  it('moves quoted rows whole, wherever a chunk ends', async () => {
    const { below, word } = seeded(9);
    const rows = Array.from({ length: 9000 }, () => {
      const id = below(500);
      return { id, text: `${id},"${word(['a', '""', '\n', '\r\n', ',', 'é'], 12)}"\r\n` };
    });
    const input = folder.write('a.csv', `id,note\r\n${rows.map(({ text }) => text).join('')}`);
    const options = { keys: [{ field: 'id', by: 'number' }], memory: '64K' };
    const { text } = await collected((output) => sortFiles([input], output, options));
    const sorted = rows.toSorted((a, b) => a.id - b.id).map((row) => row.text);
    assertSameText(text, `id,note\r\n${sorted.join('')}`);
  });

  it('names the line of a fault far into a file', async () => {
    const lines = [...Array(30_000).fill('25/03/2026'), '03/25/2026'];
    await assert.rejects(
      sort([joined(lines)], { by: 'date', memory: '64K' }),
      /0\.txt:30001: .*03\/25\/2026/,
    );
  });

  it('reports progress that only rises, to its end', async () => {
    const reports = [];
    await sort(
      [joined(linesOf('words', 500_000, 1))],
      { memory: '64K' },
      { onProgress: (one) => reports.push(one) },
    );
    const fractions = reports.map(({ fraction }) => fraction);
    assert.deepEqual(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
    assert.equal(fractions.at(-1), 1);
    assert.deepEqual([...new Set(reports.map(({ phase }) => phase))], ['sorting', 'merging']);
  });
});
