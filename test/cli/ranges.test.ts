import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { riffle } from '../support/riffle';

/** Long enough for workers to start. */
const LINES = 80_000;

const generated = (line) =>
  fc
    .sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { seed: 5, numRuns: LINES })
    .map((numbers) => `${line(...numbers)}\n`);

const isInstalled = (program) => !spawnSync(program, ['--version']).error;

function outputOf(program, args, input) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

async function assertMerged(args, text, expected) {
  for (const memory of ['256M', '256K']) {
    const { stdout, stderr } = await riffle(['ranges', 'merge', ...args, '-S', memory, 'in'], {
      files: { in: text },
    });
    assert.ok(stdout === expected, `another result in ${memory}: ${stderr}`);
  }
}

describe('riffle ranges', () => {
  it('merges BED as bedtools does, where that is installed', async function () {
    if (!isInstalled('bedtools')) this.skip();
    const rows = generated((a, b, c) =>
      [`chr${a % 12}`, b % 1e6, (b % 1e6) + 1 + (c % 300), 'read'].join('\t'),
    );
    const sorted = outputOf('bedtools', ['sort'], rows.join(''));
    const expected = outputOf('bedtools', ['merge', '-d', '10', '-c', '1', '-o', 'count'], sorted);
    await assertMerged(['--gap', '10', '--count'], rows.join(''), expected);
  });

  it('merges IPv4 blocks as iprange does, where that is installed', async function () {
    if (!isInstalled('iprange')) this.skip();
    const text = generated(
      (a, b, c) => `${126 + (a % 4)}.${a % 13}.${b % 256}.${c % 256}/${25 + (b % 7)}`,
    ).join('');
    await assertMerged([], text, outputOf('iprange', [], text));
  });

  it('reads standard input, and says on standard error what it did', async () => {
    const { stdout, stderr } = await riffle(['ranges', 'merge'], { input: '4-9\n1-5\n' });
    assert.deepEqual([stdout, stderr], ['1-9\n', '2 ranges → 1 (integers, ends included)\n']);
  });

  it('keeps UTF-16, its mark and CRLF', async () => {
    const encoded = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const { bytes } = await riffle(['ranges', 'merge', 'a'], {
      files: { a: encoded('von;bis\r\n4;9\r\n1;5\r\n') },
    });
    assert.deepEqual(bytes, encoded('von;bis\r\n1;9\r\n'));
  });

  it('keeps a code page, and says which it is', async () => {
    const encoded = (text) => Buffer.from(text, 'latin1');
    const files = { a: encoded('Büro 10:00-11:00\nBüro 09:00-10:00\n') };
    const { bytes, stderr } = await riffle(['ranges', 'merge', 'a'], { files });
    assert.deepEqual(bytes, encoded('Büro 09:00-11:00\n'));
    assert.match(stderr, /read as /);
  });

  it('replaces the first of several files in place, packed as it was', async () => {
    const given = { 'a.gz': gzipSync('1-9\n'), b: '4-5\n' };
    const { files } = await riffle(['ranges', 'subtract', '--in-place', 'a.gz', 'b'], { files: given });
    assert.deepEqual([gunzipSync(files['a.gz']), files.b].map(String), ['1-3\n6-9\n', '4-5\n']);
  });

  it('writes nothing when the last line is faulty, or the last range holds too many values', async () => {
    const singles = Array.from({ length: 50_000 }, (_, i) => `${2 * i}\n`).join('');
    for (const last of ['soon\n', '200000-20000000\n']) {
      const { status, stdout } = await riffle(['ranges', 'expand', '-S', '64K'], { input: singles + last });
      assert.deepEqual([status, stdout], [2, '']);
    }
  });
});
