import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { removeFolder, scratchFolder } from '../../../scripts/lib/project';
import { rangeText } from '../../../src/core/ranges/text/range-text';
import { readTexts } from '../../../src/core/ranges/text/read-texts';
import { rangeFiles } from '../../../src/files';
import { check, expected, jobs, lines, OPERATIONS } from './model';
import { NOTATIONS, REFUSALS } from './samples';

/** Lines that are nearly ranges: a real one, with a few characters put in, taken out or replaced. */
const nearly = (models) =>
  fc
    .tuple(
      fc.constantFrom(...models),
      fc.array(
        fc.tuple(
          fc.nat(40),
          fc.nat(2),
          fc.constantFrom('', '255', '9'.repeat(17), '//', ...'0159-.,;:/# \t"[)aé'),
        ),
        {
          maxLength: 2,
        },
      ),
    )
    .map(([model, edits]) =>
      edits.reduce((text, [at, cut, put]) => {
        const place = at % (text.length + 1);
        return text.slice(0, place) + put + text.slice(place + cut);
      }, model),
    );

const reading = ({ start, end, marks, groupName }) => ({ start, end, marks, groupName });

describe('ranges in files', () => {
  let folder;
  before(() => (folder = scratchFolder()));
  after(() => removeFolder(folder));

  async function onDisk(texts, options) {
    const inputs = texts.map((text, i) => {
      fs.writeFileSync(path.join(folder, String(i)), text);
      return path.join(folder, String(i));
    });
    const parts = [];
    const output = { write: async (bytes) => void parts.push(Buffer.from(bytes)) };
    const summary = await rangeFiles(inputs, output, { ...options, memory: '64K', tmp: folder });
    return { text: Buffer.concat(parts).toString(), summary };
  }

  /** The same text and summary, or the same refusal. */
  async function assertAsInMemory(texts, options = {}) {
    const refusal = (error) => {
      assert.equal(error.name, 'RiffleError', error.stack);
      return { code: error.code, line: error.place?.line };
    };
    const inMemory = async () =>
      rangeText(
        texts.map((text) => ({ text })),
        options,
      );
    const result = await inMemory().catch(refusal);
    assert.deepEqual(await onDisk(texts, options).catch(refusal), result);
    return result;
  }

  it('are read and refused as texts are, in every notation', async () => {
    for (const [, texts, , options] of [...NOTATIONS, ...REFUSALS])
      await assertAsInMemory([texts].flat(), options);
  });

  it('hold to sets of integers when they spill, with every operation and both bounds', async () => {
    // The model works on each of many stretches, which lie too far apart to bear on one another.
    const STRETCH = 100;
    const parts = fc.sample(jobs, { seed: 7, numRuns: 1200 }).map(({ lists }) => lists.slice(0, 2));
    const shifted = (item, part) =>
      Array.isArray(item) ? item.map((n, i) => (i < 2 ? n + STRETCH * part : n)) : item + STRETCH * part;
    const line = (item) =>
      Array.isArray(item) ? [item.slice(0, 2).join(' '), ...item.slice(2)].join('\t') : item;
    const texts = [0, 1].map((input) =>
      lines(
        parts.flatMap((lists, part) => lists[input].map((range) => line(shifted(range, part)))).reverse(),
      ),
    );
    assert.ok(texts.join('').length > 2 * 64 * 1024);
    for (const bounds of ['closed', 'half-open']) {
      for (const op of OPERATIONS) {
        const { text } = await assertAsInMemory(texts, { op, bounds });
        if (op === 'gaps') continue;
        const items = parts.flatMap((lists, part) =>
          expected(lists, { op, bounds }).map((item) => shifted(item, part)),
        );
        assert.equal(text, lines(items.map(line)));
      }
    }
  });

  it('keep equal decimals in input order, so that the first spelling wins', async () => {
    const { text } = await assertAsInMemory(['1.50-2.0 # a\n1.5-2\n']);
    assert.equal(text, '1.50-2.0\n');
  });

  it('keep the order and the input of values of every size and kind', async () => {
    const sizes = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n, 10n ** 100n, 10n ** 3000n];
    const values = sizes.flatMap((size) => [size - 1n, size, -size, 1n - size]);
    for (const print of [String, (value) => `${value}.5`]) {
      const texts = [values, values.slice(5, 20)].map((list) => lines(list.map(print)));
      for (const op of ['sort', 'compare']) assert.ok((await assertAsInMemory(texts, { op })).text);
    }
  });

  it('list more values of one range than memory holds', async () => {
    const names = Array.from({ length: 30_000 }, (_, i) => `é"${(i * 7919) % 20_011}`);
    const text = `from,to,who\n${lines(names.map((name, i) => `${i},${i + 1},"${name.replace('"', '""')}"`))}99999,99999,z\n`;
    const cell = (values) => `"${values.join().replaceAll('"', '""')}"`;
    const { text: result } = await assertAsInMemory([text], { aggregate: ['who:list', 'who:distinct'] });
    assert.ok(
      result ===
        `from,to,who_list,who_distinct\n0,30000,${cell(names)},${cell([...new Set(names)].sort())}\n99999,99999,z,z\n`,
    );
  });

  it('filter by more ranges than memory holds', async () => {
    const row = (i, length) => `g${i % 11},${10 * i},${10 * i + length}`;
    const firsts = Array.from({ length: 900 }, (_, i) => 43 * i);
    const others = Array.from({ length: 40_000 }, (_, i) => i).filter((i) => i % 3 > 0);
    const texts = [lines(firsts.map((i) => row(i, 0))), lines(others.map((i) => row(i, 2)))];
    const { text } = await assertAsInMemory(texts, { op: 'apart', by: 'natural' });
    const apart = firsts.filter((i) => i % 3 === 0).sort((a, b) => (a % 11) - (b % 11));
    assert.equal(text, lines(apart.map((i) => row(i, 0))));
  });

  it('find the sequences of a GFF file wherever a block of it ends', async () => {
    const feature = (size) => `${'a\ts\tgene\t1\t5\t.\t+\t.\tID='.padEnd(size - 1, 'x')}\n`;
    for (let size = 64 * 1024 - 9; size <= 64 * 1024 + 1; size++) {
      const text = `${feature(size)}##FASTA\n>a\n${'ACGT\n'.repeat(60_000)}`;
      assert.ok((await onDisk([text], { op: 'sort' })).text === text, String(size));
    }
  });

  it('name a faulty line that lies far in', async () => {
    const text = `start,end\n${'1,5\n'.repeat(50_000)}9,4\n`;
    await assert.rejects(onDisk(['1,2\n3,4\n', text], {}), /1:50002: "9,4" ends before/);
  });

  it('survive fuzzing: no crash, no lost line, and no difference from texts', async () => {
    const texts = fc
      .constantFrom(...NOTATIONS.map(([, texts]) => [texts].flat()[0].split('\n')))
      .chain((models) => fc.array(fc.oneof(fc.constantFrom(...models), nearly(models)), { maxLength: 5 }))
      .chain((items) => fc.constantFrom('\n', '\r\n').map((ending) => items.join(ending)));
    const operations = fc.constantFrom('sort', 'merge', 'gaps', 'lanes', 'compare', 'apart');
    await check(
      fc.asyncProperty(texts, operations, async (text, op) => {
        const { summary } = await assertAsInMemory(
          op === 'compare' || op === 'apart' ? [text, text] : [text],
          { op },
        );
        if (summary && op === 'sort') assert.equal(summary.written, summary.ranges);
      }),
      600,
    );
  });
});

describe('plain BED rows', () => {
  it('are read in one pass as they are cell by cell', () => {
    const models = ['chr1\t10\t25', 'X\t1\t2\tname\t0\t+', 'track\t1\t2'];
    const [quick, plain] = [0, 1].map(() => readTexts([{ text: lines(models) }], {}).readers.of(0));
    plain.readPlain = () => false;
    let taken = 0;
    check(
      fc.property(nearly(models), (line) => {
        const bytes = Buffer.from(`${line}\n`);
        if (!quick.readPlain(bytes, 0, bytes.length - 1)) return;
        taken++;
        assert.equal(plain.read(bytes, 0, bytes.length - 1), 'range');
        assert.deepEqual(reading(quick), reading(plain));
      }),
      3000,
    );
    assert.ok(taken > 300);
  });
});

describe('the template', () => {
  for (const models of [
    ['10-25', '7'],
    ['10 25', '7 9'],
    ['10,25', '7,9'],
    ['10 - 25', '7..9'],
    ['[10,25)', '[7,9)'],
    ['"10-25",', '"7",'],
    ['1.5-2.25', '7-9.5'],
    ['0x10-0x1f', '0x7'],
    ['chr1:10-25', 'track:1-2'],
    ['a,10,25', 'b,1,2,name'],
    ['a,x,10,25', 'b,y,1,2,name'],
    ['a\t10-25', 'b\t1-2\tname'],
    ['Room A 2026-03-01..2026-03-05', 'Room 12 2026-03-01..2026-03-02'],
    ['Mon 9:00-10:30', 'Tue 11:00-12:00 standup'],
    ['2026-03-01T09:00Z/2026-03-01T10:00Z', '2026-03-01T11:00+01:00/2026-03-01T12:00+01:00'],
    ['10.0.0.0/8', '200.1.2.3', '192.168.1.77/24', '0.0.0.0/0', '1.2.3.4-1.2.3.9'],
    ['1.2.3.4 1.2.3.9', '10.0.0.0 255.0.0.0'],
    ['2001:db8::/32', '::1', '2001:db8:1::5/64', '::ffff:1.2.3.4'],
    ['Fern Net:192.0.2.0-192.0.2.63', 'Moss, Inc:198.51.100.4-198.51.100.9'],
  ]) {
    it(`reads lines like ${JSON.stringify(models[0])} as the grammar does`, () => {
      const reader = readTexts([{ text: lines(models) }], {}).readers.of(0);
      let taken = 0;
      check(
        fc.property(nearly(models), (line) => {
          const bytes = Buffer.from(`${line}\n`);
          if (!reader.readByTemplate(bytes, 0, bytes.length - 1)) return;
          taken++;
          const quick = reading(reader);
          assert.equal(reader.readByGrammar(line), 'range');
          assert.deepEqual(quick, reading(reader));
        }),
        3000,
      );
      assert.ok(taken > 300, `only ${taken} were taken`);
    });
  }
});
