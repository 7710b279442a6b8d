import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { riffle } from '../support/riffle';
import { itConcurrently } from './concurrent';

const rowsOf = (trace: string) => trace.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
const descending = (count: number) => Array.from({ length: count }, (_, i) => count - i);

describe('--trace', () => {
  const it = itConcurrently();

  it('prints the runs of a merge sort of standard input', async () => {
    const { stdout, status } = await riffle(['sort', '--by', 'number', '--trace'], {
      input: '45\n10\n41\n33\n',
    });
    assert.equal(status, 0);
    assert.ok(rowsOf(stdout).includes('[10 45] [33 41]'));
    assert.equal(rowsOf(stdout).at(-1), '10 33 41 45');
  });

  it('prints the live span and the probe of a search', async () => {
    const { stdout } = await riffle(['find', 'a.txt', 'f', '--trace'], {
      files: { 'a.txt': 'a\nb\nc\nd\ne\nf\ng\n' },
    });
    assert.deepEqual(rowsOf(stdout).slice(1, 3), ['[a b c *d e f g]', 'a b c d [e *f g]']);
    assert.match(stdout, /# Linear search.*Found f at position 6\. It took 6 comparisons/s);
  });

  for (const [name, bytes] of Object.entries({
    'utf-16.txt': Buffer.from('\ufeffé\r\nb\r\nb\r\n', 'utf16le'),
    'packed.txt.gz': gzipSync('é\nb\nb'),
  })) {
    it(`reads ${name} as a sort does, and prints UTF-8`, async () => {
      const { stdout } = await riffle(['sort', name, '--trace'], { files: { [name]: bytes } });
      assert.equal(rowsOf(stdout).at(-1), 'b₁ b₂ é');
    });
  }

  for (const [kind, count, note] of [
    ['short', 200_000, 'a\nb'],
    ['long', 50, 'a line\n'.repeat(10_000)],
  ] as const) {
    it(`takes the first 40 of many ${kind} rows with line breaks in quotes, and says so`, async () => {
      const rows = descending(count).map((id) => `${id},"${note}"\n`);
      const { stdout } = await riffle(['sort', 'a.csv', '-k', 'id:number', '--trace'], {
        files: { 'a.csv': `id,note\n${rows.join('')}` },
      });
      assert.match(stdout, /^# Only the first 40 rows are traced\.$/m);
      assert.equal(rowsOf(stdout).at(-1), descending(count).slice(0, 40).reverse().join(' '));
    });
  }

  it('follows blocks', async () => {
    const { stdout } = await riffle(['sort', '--unit', 'block', '--trace'], { input: 'b\n  x\na\n  y\n' });
    assert.equal(rowsOf(stdout).at(-1), 'a b');
  });

  for (const [args, message] of [
    ['sort a.txt --in-place', /--trace.*cannot be used with.*--in-place/],
    ['sort a.txt -o a.txt', /--trace.*cannot be used with.*--output/],
    ['find a.txt a --to b', /--trace.*cannot be used with.*--to/],
    ['sort a.txt a.txt', /follows one file/],
    ['sort a.txt --algorithm radix', /needs byte keys.*--algorithm/],
    ['find a.txt many --by number', /"many" cannot be read by number/],
    ['sort absent.txt', /absent\.txt/],
    ['sort', /no records/],
  ] as const) {
    it(`refuses ${args}, and changes nothing`, async () => {
      const run = await riffle([...args.split(' '), '--trace'], { files: { 'a.txt': '2\n1\n' } });
      assert.match(run.stderr, message);
      assert.deepEqual([run.status, run.stdout, String(run.files['a.txt'])], [2, '', '2\n1\n']);
    });
  }
});
