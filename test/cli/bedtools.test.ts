import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { installBedtools } from '../../scripts/lib/bedtools';
import { run } from '../../scripts/lib/programs';
import { removeFolder, scratchFolder } from '../../scripts/lib/project';
import { assertSameText } from '../support/lines';
import { riffle } from '../support/riffle';

const ROWS = 12_000;

const HEADERS = {
  bed: '',
  gff: '##gff-version 3\n',
  vcf: '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n',
};

const CELLS = {
  bed: ({ start, length, name, score, strand }) => [start, start + length, name, score, strand],
  gff: ({ start, length, name, score, strand }) => [
    's',
    name,
    start,
    start + length - 1,
    score,
    strand,
    '.',
    'ID=a',
  ],
  vcf: ({ start, length, name, score }) =>
    length < 100
      ? [start, name, 'A'.repeat(1 + (length % 9)), 'C', score, 'PASS', 'DP=9']
      : [start, name, 'A', '<DEL>', score, 'PASS', `CIEND=1;END=${start + length}`],
};

const COLUMNS = {
  bed: { name: 4, score: 5, strand: 6 },
  gff: { name: 3, score: 6, strand: 7 },
  vcf: { name: 3, score: 6 },
};

/** No two start at one place, since bedtools leaves the order of such rows open. */
function generated(format: string, seed: number): string {
  const numbers = fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat()));
  const rows = fc.sample(numbers, { seed, numRuns: ROWS }).map(([a, b, c]) => {
    const row = {
      start: 1 + (b % 80_000),
      length: 1 + (c % 120),
      name: `n${c % 7}`,
      score: a % 1000,
      strand: '+-'[c % 2],
    };
    return [`${a % 12} ${row.start}`, `${[`chr${a % 12}`, ...CELLS[format](row)].join('\t')}\n`] as const;
  });
  return HEADERS[format] + [...new Map(rows).values()].join('');
}

const sortedLines = (text: string) => text.split('\n').sort().join('\n');

describe('riffle ranges agrees with bedtools', () => {
  const files = Object.fromEntries(
    Object.keys(CELLS).flatMap((format, i) =>
      ['a', 'b'].map((name, j) => [`${name}.${format}`, generated(format, 2 * i + j)]),
    ),
  );
  let folder;
  const bedtools = (args: string, input?: string) =>
    run('bedtools', args.split(' '), { cwd: folder, input, stdio: 'pipe', maxBuffer: Infinity });
  const ours = async (args: string) => {
    const { stdout, stderr, status } = await riffle(['ranges', ...args.split(' '), '-S', '256K'], { files });
    assert.equal(status, 0, stderr);
    return stdout;
  };

  before(function () {
    this.timeout(0);
    const missing = installBedtools();
    if (missing) {
      console.log(`    Skipped: ${missing}`);
      this.skip();
    }
    folder = scratchFolder();
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  });
  after(() => folder && removeFolder(folder));

  for (const [format, { name, score, strand }] of Object.entries<Record<string, number>>(COLUMNS)) {
    const sorted = () => bedtools(`sort -header -i a.${format}`);

    it(`on merging ${format} across gaps, with aggregates`, async () => {
      const expected = bedtools(
        `merge -d 10 -c ${score},${score},${score},${name},${name},1 -o sum,min,max,collapse,distinct,count`,
        sorted(),
      );
      const aggregates = [`${score}:sum`, `${score}:min`, `${score}:max`, `${name}:list`, `${name}:distinct`];
      assertSameText(
        await ours(`merge a.${format} --gap 10 --count --aggregate ${aggregates.join(' --aggregate ')}`),
        expected,
      );
    });

    if (strand) {
      it(`on merging ${format} by strand`, async () => {
        const expected = bedtools(`merge -s -c ${strand},${score} -o distinct,sum`, sorted());
        assertSameText(
          sortedLines(await ours(`merge a.${format} --group ${strand} --aggregate ${score}:sum`)),
          sortedLines(expected),
        );
      });
    }

    for (const other of Object.keys(CELLS)) {
      it(`on the lines of ${format} that overlap ${other}, and those that do not`, async () => {
        for (const [op, flag] of [
          ['overlapping', '-u'],
          ['apart', '-v'],
        ]) {
          const expected = bedtools(`intersect ${flag} -header -a stdin -b b.${other}`, sorted());
          assert.ok(expected.split('\n').length > 500);
          assertSameText(await ours(`${op} a.${format} b.${other}`), expected);
        }
      });
    }
  }
});
