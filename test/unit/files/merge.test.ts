import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MERGE_MODES } from '../../../src/core/options/options';
import { checkFile, countFileModes, mergeFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { assertSameText, joined, linesOf, plainSort, seeded } from '../../support/lines';
import { NAIVE_MODES } from '../../support/modes';
import { check } from '../text/support';
import { collected } from './collected';

describe('merging files', () => {
  const folder = useFolder();
  const merge = (lists, options) => {
    const inputs = lists.map((lines, i) => folder.write(`${i}.txt`, joined(lines)));
    return collected((output) =>
      mergeFiles(inputs, output, { memory: '64K', encoding: 'utf-8', ...options }),
    );
  };

  for (const mode of MERGE_MODES) {
    it(`${mode} agrees with a naive version on maps`, () =>
      check(
        fc.asyncProperty(
          fc.array(fc.constantFrom(0, 3, 3000), { minLength: 2, maxLength: 5 }),
          fc.constantFrom(2, 40, 4000),
          fc.record({
            by: fc.constantFrom('bytes', 'text'),
            order: fc.constantFrom('asc', 'desc'),
            unique: fc.boolean(),
          }),
          fc.nat(),
          async (lengths, distinct, options, seed) => {
            const { below } = seeded(seed);
            const keyOf = (number) => `${number % 7 ? 'k' : '中'}${number}`;
            const maps = lengths.map((length, input) => {
              const map = new Map();
              for (let i = 0; i < length; i++) {
                const key = keyOf(below(distinct));
                (map.get(key) ?? map.set(key, []).get(key)).push(`${key} ${input}:${i}`);
              }
              return map;
            });
            const keys = plainSort([...new Set(maps.flatMap((map) => [...map.keys()]))], options);
            const lists = maps.map((map) => keys.flatMap((key) => map.get(key) ?? []));
            const expected = keys.flatMap((key) =>
              NAIVE_MODES[mode](maps.map((map) => map.get(key) ?? [])).slice(
                0,
                options.unique ? 1 : undefined,
              ),
            );
            const { text, inputs } = await merge(lists, { ...options, mode, keys: [{ field: 1 }] });
            assertSameText(text, joined(expected));
            assert.deepEqual(inputs, lengths);
          },
        ),
        15,
      ));
  }

  it('keeps order and ties where one input wins for long stretches', () =>
    check(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 6 }),
        fc.constantFrom('bytes', 'text'),
        fc.constantFrom(5, 300, 5000),
        fc.nat(),
        async (inputs, by, distinct, seed) => {
          const { below } = seeded(seed);
          const keyOf = (number) => `a shared beginning ${number}${number % 11 ? '' : '中'}`;
          const keys = plainSort(
            Array.from({ length: 4000 }, () => keyOf(below(distinct))),
            { by },
          );
          let input = 0;
          const records = keys.map((key, i) => {
            if (below(30) === 0) input = below(inputs);
            return { input, rank: keys.indexOf(key), line: `${key};${i}` };
          });
          const lines = (some) => some.map(({ line }) => line);
          const lists = Array.from({ length: inputs }, (_, i) =>
            lines(records.filter((one) => one.input === i)),
          );
          const { text } = await merge(lists, { delimiter: ';', keys: [{ field: 1, by }] });
          assertSameText(text, joined(lines(records.sort((a, b) => a.rank - b.rank || a.input - b.input))));
        },
      ),
      20,
    ));

  for (const shape of ['a long shared prefix', 'a few very long lines', 'empty lines', 'control bytes']) {
    it(`merges ${shape}`, async () => {
      const lists = [1, 2, 3].map((seed) => plainSort(linesOf(shape, 200_000, seed), { by: 'bytes' }));
      for (const options of [{ by: 'bytes' }, { by: 'bytes', unique: true }]) {
        assertSameText((await merge(lists, options)).text, joined(plainSort(lists.flat(), options)));
      }
    });
  }

  it('merges whole lines by bytes as it merges them by a key, with any endings', () =>
    check(
      fc.asyncProperty(
        fc
          .constantFrom(2, 2, 3, 20)
          .chain((count) => fc.array(fc.constantFrom(0, 1, 1000), { minLength: count, maxLength: count })),
        fc.oneof(fc.constant({}), fc.record({ mode: fc.constantFrom(...MERGE_MODES), unique: fc.boolean() })),
        fc.nat(),
        async (lengths, options, seed) => {
          const { below, pick } = seeded(seed);
          const lists = lengths.map((length) => {
            const lines = Array.from({ length }, () => 'a\t'.repeat(below(30)) + pick(['a', 'a\x01', 'é']));
            return plainSort(lines, { by: 'bytes' }).map((line) => line + pick(['', '\r']));
          });
          const keyed = await merge(lists, { ...options, delimiter: ';', keys: [{ field: 1, by: 'bytes' }] });
          const bare = await merge(lists, { ...options, by: 'bytes' });
          assertSameText(bare.text, keyed.text);
          assert.deepEqual(bare.inputs, lengths);
        },
      ),
      25,
    ));

  for (const options of [{ by: 'bytes' }, { by: 'number' }, { by: 'text', unit: 'item' }] as const) {
    it(`counts what each mode would write, by ${options.by}`, async () => {
      const texts = ['1 1 2 3 5 x', '2 3 3 4 x', '3 5 6'].map((text) => text.split(' '));
      const lists = 'unit' in options ? texts.map((items) => [items.join(', ')]) : texts;
      const written = {};
      for (const mode of MERGE_MODES) written[mode] = (await merge(lists, { ...options, mode })).written;
      const inputs = lists.map((_, i) => folder.at(`${i}.txt`));
      assert.deepEqual(await countFileModes(inputs, options), written);
      assert.equal(written['all'], 14);
    });
  }

  it('names disorder on any line, on either side of a chunk boundary too', async () => {
    const sorted = Array.from({ length: 40 }, (_, i) => String(i + 10).padEnd(400, '.'));
    for (let line = 2; line <= sorted.length; line++) {
      const lines = sorted.with(line - 1, '0'.padEnd(400, '.'));
      const place = new RegExp(`1\\.txt:${line}: `);
      await assert.rejects(merge([['0'], lines], { by: 'bytes', mode: 'common' }), place);
      const { disorder } = await checkFile(folder.at('1.txt'), { by: 'bytes', memory: '64K' });
      assert.match(disorder.message, place);
    }
  });
});
