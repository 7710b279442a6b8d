// Each fault is caused for real. The input and any older output must stay whole, and no temp file be left.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import { eventually } from '../support/eventually';
import { useFolder } from '../support/folder';
import { assertSameText, joined, linesOf, plainSort } from '../support/lines';
import { start } from '../support/process';

const LINES = linesOf('words', 2_000_000, 1);
const TEXT = joined(LINES);
const SORTED = joined(plainSort(LINES, { by: 'bytes' }));
const SPILLING = ['sort', '--by', 'bytes', '-S', '256K', '-T', '.'];

(process.platform === 'win32' ? describe.skip : describe)('when things go wrong', () => {
  const folder = useFolder();
  const run = (args, options?) => start(args, { cwd: folder.path, ...options }).ended;
  const temps = () => folder.list().filter((name) => name.endsWith('.tmp'));

  /** A sort into `out.txt` that has spilled, and waits for the rest of its standard input. */
  async function halfDone() {
    folder.write('out.txt', 'old');
    const others = temps().length;
    const job = start([...SPILLING, '-o', 'out.txt'], { cwd: folder.path });
    job.child.stdin.write(TEXT);
    await eventually(() => assert.equal(temps().length, others + 2));
    return job;
  }

  function assertUntouched() {
    assert.equal(folder.read('out.txt'), 'old');
    assert.deepEqual(temps(), []);
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    it(`${signal} leaves the older output, and ends the process as that signal`, async () => {
      const { child, ended } = await halfDone();
      child.kill(signal);
      const result = await ended;
      assert.equal(result.signal, signal);
      assert.match(result.stderr, /Cancelled/);
      assertUntouched();
    });
  }

  it('SIGINT stops a pattern that backtracks for ever', async () => {
    folder.write('out.txt', 'old');
    folder.write('a.txt', `${'a'.repeat(60)}!\nb\n`);
    const { child, ended } = start(['sort', '-k', '/(a+)+$/', 'a.txt', '-o', 'out.txt'], {
      cwd: folder.path,
    });
    await eventually(() => assert.equal(temps().length, 1));
    child.kill('SIGINT');
    assert.equal((await ended).signal, 'SIGINT');
    assertUntouched();
  });

  it("after SIGKILL a later run clears the dead run's temp files, but not a live run's", async () => {
    const live = await halfDone();
    const ofLive = temps();
    const dead = await halfDone();
    dead.child.kill('SIGKILL');
    await dead.ended;
    assert.equal(folder.read('out.txt'), 'old');
    await run([...SPILLING, 'out.txt']);
    assert.deepEqual(temps(), ofLive);
    live.child.kill('SIGTERM');
    await live.ended;
  });

  it('temp files are readable by their owner alone', async () => {
    const { child, ended } = await halfDone();
    assert.deepEqual(
      temps().map((name) => fs.statSync(folder.at(name)).mode & 0o777),
      [0o600, 0o600],
    );
    child.stdin.end();
    await ended;
    assertSameText(folder.read('out.txt'), SORTED);
  });

  it('refuses to replace a file that changed meanwhile', async () => {
    const { child, ended } = await halfDone();
    folder.write('out.txt', 'new');
    child.stdin.end();
    assert.match((await ended).stderr, /out\.txt: It changed while it was being sorted/);
    assert.equal(folder.read('out.txt'), 'new');
    assert.deepEqual(temps(), []);
  });

  for (const [damage, apply] of [
    ['cut short', (file) => fs.truncateSync(file, 1000)],
    ['zeroed in part', (file) => fs.writeFileSync(file, Buffer.alloc(50_000), { flag: 'r+' })],
  ]) {
    it(`a temp file that was ${damage} replaces nothing`, async () => {
      const { child, ended } = await halfDone();
      const runs = folder.at(temps().find((name) => !name.startsWith('.')));
      await eventually(() => assert.ok(fs.statSync(runs).size > 100_000));
      apply(runs);
      child.stdin.end();
      const { status, stderr } = await ended;
      assert.equal(status, 2);
      assert.match(stderr, /temp file/);
      assertUntouched();
    });
  }

  it('a worker that crashes is named', async () => {
    const crash = `const { parentPort } = require('node:worker_threads');
      let tasks = 0;
      parentPort?.on('message', () => ++tasks > 20 && process.exit(9));`;
    folder.write('out.txt', 'old');
    folder.write('a.txt', TEXT);
    const node = ['--require', folder.write('crash.js', crash)];
    const { status, stderr } = await run([...SPILLING, 'a.txt', '-o', 'out.txt'], { node });
    assert.equal(status, 2);
    assert.match(stderr, /A worker thread stopped.*--threads/);
    assertUntouched();
  });

  for (const [where, args, message] of [
    ['in the temp folder', SPILLING, /Temp files cannot be kept here: .*--tmp/],
    ['at the output', ['sort'], /out\.txt: This cannot be written: .*Free some space/],
  ]) {
    it(`no room ${where} is explained`, async () => {
      folder.write('out.txt', 'old');
      folder.write('a.txt', TEXT);
      const { status, stderr } = await run([...args, 'a.txt', '-o', 'out.txt'], { ulimit: '-f 500' });
      assert.equal(status, 2);
      assert.match(stderr, message);
      assertUntouched();
    });
  }

  it('a full device is explained', async function () {
    if (!fs.existsSync('/dev/full')) this.skip();
    const { stderr } = await run(['sort', folder.write('a.txt', 'b\na\n'), '-o', '/dev/full']);
    assert.match(stderr, /\/dev\/full: This cannot be written: the disk is full/);
  });

  it('a job that cannot fit the disk is refused before it starts', async () => {
    const { bavail, bsize } = fs.statfsSync(folder.path);
    // A hole takes no room.
    fs.truncateSync(folder.write('huge.txt', TEXT.repeat(6)), 2 * bavail * bsize);
    const { status, stderr } = await run([...SPILLING, 'huge.txt']);
    assert.equal(status, 2);
    assert.match(stderr, /Temp files need at least .* is free.*--tmp/);
  });

  it('sorts in many passes, and merges 1,000 inputs, within 64 open files', async () => {
    const ulimit = '-n 64';
    const sort = await run([...SPILLING, '-S', '64K', folder.write('a.txt', TEXT)], { ulimit });
    assertSameText(sort.stdout, SORTED);
    const sorted = SORTED.split('\n').slice(0, 20_000);
    const inputs = Array.from({ length: 1000 }, (_, input) =>
      folder.write(`${input}.txt`, joined(sorted.filter((_, i) => i % 1000 === input))),
    );
    for (const command of ['merge', 'sort']) {
      assertSameText((await run([command, '--by', 'bytes', ...inputs], { ulimit })).stdout, joined(sorted));
    }
  });

  it('names a limit on virtual memory, with workers and without', async function () {
    if (process.platform !== 'linux') this.skip();
    for (const threads of ['1', '2']) {
      const args = ['sort', '--threads', threads, '--in-place', folder.write('a.txt', 'b\na\n')];
      const { status, stderr } = await run(args, { ulimit: '-v 8000000' });
      assert.equal(status, 2);
      assert.match(stderr, /^riffle: The system has no address space.*ulimit -v/);
      assert.equal(folder.read('a.txt'), 'b\na\n');
    }
  });

  it('a closed pipe ends quietly', async () => {
    const { child, ended } = start([...SPILLING, folder.write('a.txt', TEXT)], { cwd: folder.path });
    child.stdout.once('data', () => child.stdout.destroy());
    const { status, stderr } = await ended;
    assert.deepEqual({ status, stderr, temps: temps() }, { status: 0, stderr: '', temps: [] });
  });

  it('replacing keeps the mode, and follows a symbolic link', async () => {
    fs.chmodSync(folder.write('real.txt', 'b\na\n'), 0o640);
    fs.symlinkSync('real.txt', folder.at('link.txt'));
    await run(['sort', '--in-place', 'link.txt']);
    assert.equal(folder.read('real.txt'), 'a\nb\n');
    assert.equal(fs.statSync(folder.at('real.txt')).mode & 0o777, 0o640);
    assert.ok(fs.lstatSync(folder.at('link.txt')).isSymbolicLink());
  });

  it('refuses a read-only file', async () => {
    fs.chmodSync(folder.write('out.txt', 'old'), 0o444);
    assert.match((await run(['sort', '--in-place', 'out.txt'])).stderr, /out\.txt: It is read-only/);
    assertUntouched();
  });

  it('writes to a named pipe or the null device, and replaces neither', async () => {
    const input = folder.write('a.txt', 'b\na\n');
    execFileSync('mkfifo', [folder.at('pipe')]);
    const [received] = await Promise.all([
      textOf(fs.createReadStream(folder.at('pipe'))),
      run(['sort', input, '-o', 'pipe']),
    ]);
    assert.equal(received, 'a\nb\n');
    assert.ok(fs.statSync(folder.at('pipe')).isFIFO());
    assert.equal((await run(['sort', input, '-o', '/dev/null'])).status, 0);
    assert.ok(fs.statSync('/dev/null').isCharacterDevice());
  });
});
