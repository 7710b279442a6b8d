import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { findOnPath } from '../../scripts/lib/programs';
import { useFolder } from '../support/folder';
import { assertSameText, joined, linesOf, plainSort, SHAPE_NAMES } from '../support/lines';
import { CLI, start } from '../support/process';
import { riffle } from '../support/riffle';
import { itConcurrently } from './concurrent';

const MB = 1024 * 1024;

describe('on worker threads', () => {
  const it = itConcurrently();

  for (const [seed, shape] of SHAPE_NAMES.entries()) {
    it(`${shape} sort as they do plainly, from a file and from a pipe`, async () => {
      const lines = linesOf(shape, 1.2 * MB, seed);
      const input = joined(lines);
      for (const [options, flags] of [
        [{ by: 'bytes' }, 'a.txt --threads 3'],
        [{ by: 'text', order: 'desc' }, 'a.txt --threads 2 -S 400K -r'],
        [{ by: 'length', unique: true }, '--threads 1 -S 1M -u'],
      ]) {
        const args = ['sort', '--by', options.by, ...flags.split(' ')];
        const { stdout, stderr } = await riffle(args, { files: { 'a.txt': input }, input });
        assertSameText(stdout, joined(plainSort(lines, options)), `${flags} ${stderr}`);
      }
    });
  }

  it('a file that is a little larger than a large budget sorts as it does plainly', async () => {
    const lines = linesOf('a long shared prefix', 56 * MB, 1);
    const files = { 'a.txt': joined(lines) };
    const { stdout, stderr } = await riffle('sort --by bytes -S 50M --threads 2 a.txt'.split(' '), { files });
    assertSameText(stdout, joined(plainSort(lines, { by: 'bytes' })), stderr);
  });

  it('a file that fits needs no temp folder, though its start has more keys than its rest', async () => {
    const input = 'a\n'.repeat(6 * MB) + `${'b'.repeat(999)}\n`.repeat(20_000);
    const args = 'sort --by bytes -S 70M --threads 2 -T missing a.txt'.split(' ');
    const { stdout, stderr } = await riffle(args, { files: { 'a.txt': input } });
    assertSameText(stdout, input, stderr);
  });
});

describe('limits', () => {
  const it = itConcurrently();
  const record = (size) => Buffer.concat([Buffer.from('z\n'), Buffer.alloc(size, 'm'), Buffer.from('\na\n')]);

  for (const by of ['bytes', 'text', 'number']) {
    it(`a record of 64 MB sorts by ${by} in a budget of 64 KB`, async () => {
      const files = { 'a.txt': record(64 * MB) };
      const { bytes, stderr } = await riffle(['sort', '--by', by, '-u', '-S', '64K', 'a.txt'], { files });
      assert.equal(bytes.length, files['a.txt'].length, stderr);
      assert.equal(`${bytes.subarray(0, 4)}…${bytes.subarray(-4)}`, 'a\nmm…m\nz\n');
    });
  }

  it('a record past the limit is refused with its line', async () => {
    const { status, stderr } = await riffle(['sort', '--by', 'bytes'], { input: record(65 * MB) });
    assert.equal(status, 2);
    assert.match(stderr, /standard input:2: .*longer than the limit of 64 MB/);
  });

  it('a key with a million records merges in every input', async () => {
    const files = { a: `${'k\n'.repeat(1e6)}x\n`, b: 'k\n'.repeat(1e6) };
    assert.equal(
      (await riffle(['merge', 'a', 'b', '--mode', 'except', '-S', '1M'], { files })).stdout,
      'x\n',
    );
  });
});

describe('memory', () => {
  const folder = useFolder();

  /** The most memory that the command took, in MB. */
  async function peakOf(args) {
    // On Linux, `maxRSS` starts at the size of the process that spawned the command.
    const kilobytes =
      process.platform === 'linux'
        ? "/VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status', 'utf8'))[1]"
        : 'process.resourceUsage().maxRSS';
    const report = `process.on('exit', () => console.error('peak ' + ${kilobytes}))`;
    const node = ['--require', folder.write('peak.js', report)];
    const { stdout, stderr } = await start(args, { cwd: folder.path, node }).ended;
    return { stdout, stderr, peak: Number(/peak (\d+)\n$/.exec(stderr)[1]) / 1024 };
  }

  for (const command of ['sort', 'merge', 'ranges merge']) {
    it(`${command} of 3,000 small inputs keeps to the budget plus 150 MB`, async () => {
      const lines = Array.from({ length: 60_000 }, (_, i) => String(1_000_000 + 2 * i));
      const names = Array.from({ length: 3000 }, (_, i) => String(i));
      for (const name of names) folder.write(name, joined(lines.slice(20 * name, 20 * name + 20)));
      const { stdout, stderr, peak } = await peakOf([...command.split(' '), '-S', '64M', ...names]);
      assertSameText(stdout, joined(lines), stderr);
      assert.ok(peak < 64 + 150, `${peak} MB`);
    });
  }

  it('a line of 120 MB is refused before it takes much', async () => {
    folder.write('a.txt', `1\n${'2 '.repeat(60 * MB)}\n`);
    for (const command of ['sort', 'sort --unit auto', 'ranges merge']) {
      const { stderr, peak } = await peakOf([...command.split(' '), 'a.txt']);
      assert.match(stderr, /a\.txt.*64 MB/);
      assert.ok(peak < 400, `${command}: ${peak} MB`);
    }
  });
});

describe('on a terminal', () => {
  const folder = useFolder();

  it('shows a progress bar, and clears it at the end', function () {
    if (process.platform !== 'linux' || !findOnPath('script')) this.skip();
    folder.write('a.txt', joined(linesOf('words', 2 * MB, 1)));
    // The reader waits, so the sort outlasts the delay before the bar is drawn.
    const command = `"${process.execPath}" "${CLI}" sort -S 1M a.txt | (head -c 1 >/dev/null; sleep 1; cat >/dev/null)`;
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], {
      cwd: folder.path,
      encoding: 'utf8',
    });
    assert.match(stdout, /Merging \[#+-*\] \d+%, \d+ s left/);
    assert.ok(stdout.endsWith('\r\x1b[K'));
  });
});
