import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { version } from '../../package.json';
import { joined, seeded } from '../support/lines';
import { riffle } from '../support/riffle';
import { itConcurrently } from './concurrent';

const gnuSort = (args, input = '') =>
  spawnSync('sort', args, { input, encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } }).stdout;
const hasGnuSort = gnuSort(['--version'])?.includes('GNU');

/** Values with many ties, whose dictionary order is that of their bytes. */
function rows(delimiter) {
  const { below, pick, word } = seeded(13);
  const fields = [
    () => below(12),
    () => `${pick(['a', 'b'])}${word([...'abc'], 3)}`,
    () => `${1 + below(900)}${pick(['', 'K', 'M', 'G'])}`,
    () => `${below(3)}.${below(12)}.${below(3)}`,
    () => pick(['Jan', 'Feb', 'Aug', 'Dec']),
    () => `${10 + below(18)}x${10 + below(3)}x${2020 + below(4)}`,
    () => pick(['fig', 'Fig', 'PEAR', 'apple']),
    () => `${' '.repeat(below(3))}${pick(['p', 'q', 'r'])}`,
    () => `${pick(['', '-'])}${1 + below(30)}.${below(10)}`,
  ];
  return joined(Array.from({ length: 200 }, () => fields.map((field) => field()).join(delimiter)));
}

(hasGnuSort ? describe : describe.skip)('the spellings of GNU sort give what it gives', () => {
  const it = itConcurrently();
  const compare = (flags, input) =>
    it(flags, async () => {
      const args = flags.split(' ');
      const { stdout, stderr } = await riffle(['sort', ...args], { input });
      assert.equal(stdout, gnuSort(['-s', ...args], input), stderr);
    });

  for (const flags of [
    '-snr',
    '-nu',
    '-k3h',
    '-k4,4V -k9,9gr',
    '-Mk5,5',
    '-r -k1,1n -k2,2',
    '-k7,7f',
    '-k6.2,6.3n',
  ]) {
    compare(flags, rows(' '));
  }
  for (const flags of [
    '-k1,2',
    '-n -k2,2r -k9',
    '-k6.7,6.10n -k6.4,6.5n -k6.1,6.2n',
    '-k5.2,5',
    '-k8b,8 -fk7,7',
    '--key=3,3 --sort=human-numeric --stable --parallel 1',
  ]) {
    compare(`-t, ${flags}`, rows(','));
  }
  const words = rows(' ')
    .replace(/^\S+ (\S+).*/gm, '$1 $1 c$1')
    .replace(/a /g, ' ')
    .replace(/ +/g, ' ')
    .replace(/^ /gm, 'd ');
  for (const flags of ['-k2r', '-k1.2,1.3']) compare(flags, words);
  compare('-b', rows(',').replace(/.*,( *[pqr]),.*/g, '$1'));
});

describe('GNU sort’s habits', () => {
  const it = itConcurrently();

  for (const [args, input, stdout] of [
    ['-h', '1M\n2K\n', '2K\n1M\n'],
    ['-rV', '1.9\n1.10\n', '1.10\n1.9\n'],
    ['-n -S 10%', '10\n9\n', '9\n10\n'],
    ['-V', '', `${version}\n`],
    ['-k 24h', 'coin,24h\nx,b\ny,a\n', 'coin,24h\ny,a\nx,b\n'],
  ]) {
    it(`${args} on ${JSON.stringify(input)}`, async () =>
      assert.equal((await riffle(['sort', ...args.split(' ')], { input })).stdout, stdout));
  }

  it('-h with an empty pipe is help', async () =>
    assert.match((await riffle(['sort', '-h'])).stdout, /^Usage: riffle sort/));

  it('-c checks', async () => {
    const { status, stderr } = await riffle(['sort', '-cn'], { input: '10\n9\n' });
    assert.equal(status, 1);
    assert.match(stderr, /standard input:2/);
  });

  it('find still takes a negative key', async () =>
    assert.equal(
      (await riffle(['find', '-n', 'a', '-1.5'], { files: { a: '-2\n-1.5\n' } })).stdout,
      '-1.5\n',
    ));

  for (const [flags, advice] of [
    ['-m', /riffle merge/],
    ['--check=quiet', /Use --check/],
    ['-nd', /--by text/],
    ['-k2.3,4.1', /-k '\/regex\/'/],
    ['-k1,1f -k2,2', /Use -i/],
    ['-nh', /one --by/],
  ]) {
    it(`${flags} is refused with Riffle’s spelling`, async () => {
      const { status, stdout, stderr } = await riffle(['sort', ...flags.split(' ')], { input: 'b\na\n' });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, advice);
    });
  }
});
