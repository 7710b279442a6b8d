// What differs on Windows: open files cannot be replaced, the shell expands no wildcard, and there are no signals.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { gunzipSync, gzipSync } from 'node:zlib';
import { eventually } from '../support/eventually';
import { useFolder } from '../support/folder';
import { assertSameText, joined, linesOf, plainSort } from '../support/lines';
import { CLI, NODE, start } from '../support/process';
import { riffle } from '../support/riffle';

const isWine = NODE.length > 1;
const LINES = linesOf('words', 2_000_000, 1);
const SORTED = joined(plainSort(LINES, { by: 'bytes' }));

describe('replacing an input on Windows', () => {
  const region = (lines) => `# keep-sorted start\r\n${lines}# keep-sorted end\r\n`;
  for (const [command, a, expected] of [
    ['sort --in-place a', 'b\r\na\r\n', 'a\r\nb\r\n'],
    ['sort a b -o a', '3\n1\n', '1\n2\n3\n'],
    ['sort a -o A', '3\n1\n', '1\n3\n'],
    ['sort --unit paragraph --in-place a', 'b\n\na\n', 'a\n\nb\n'],
    ['merge --in-place a b', '1\n3\n', '1\n2\n3\n'],
    ['find a 3 -o a', '1\n3\n', '3\n'],
    ['ranges merge --in-place a', '1-5\n4-9\n', '1-9\n'],
    ['keep-sorted a', region('b\r\na\r\n'), region('a\r\nb\r\n')],
  ]) {
    it(command, async () => {
      const { status, stderr, files } = await riffle(command.split(' '), { files: { a, b: '2\n' } });
      assert.equal(status, 0, stderr);
      const contents = Object.entries(files).map(([name, bytes]) => [name.toLowerCase(), String(bytes)]);
      assert.deepEqual(Object.fromEntries(contents), { a: expected, b: '2\n' });
    });
  }

  it('a gzip file that is sorted by workers, through temp files', async () => {
    const args = ['sort', '--by', 'bytes', '-S', '256K', '-T', '.', '--in-place', 'a.gz'];
    const { stderr, files } = await riffle(args, { files: { 'a.gz': gzipSync(joined(LINES)) } });
    assert.deepEqual(Object.keys(files), ['a.gz'], stderr);
    assertSameText(String(gunzipSync(files['a.gz'])), SORTED);
  });
});

describe('a file that another program holds on Windows', () => {
  const folder = useFolder();

  /** Holds `a.txt` open as a virus scanner does: until a moment after a whole result appears beside it, or for good. */
  async function sortWhileHeld(letsGo) {
    folder.write('a.txt', 'b\na\n');
    const script = `const fs = require('fs');
      const fd = fs.openSync('a.txt');
      fs.writeSync(1, 'held');
      const isResult = (name) => name.endsWith('.tmp') && fs.statSync(name).size > 0;
      const watch = () =>
        fs.readdirSync('.').some(isResult) ? setTimeout(fs.closeSync, 100, fd) : setTimeout(watch, 10);
      if (${letsGo}) watch();
      fs.read(0, () => process.exit());`;
    const holder = spawn(NODE[0], [...NODE.slice(1), '-e', script.replaceAll('\n', '')], {
      cwd: folder.path,
    });
    const closed = once(holder, 'close');
    await once(holder.stdout, 'data');
    const result = await start(['sort', '--in-place', 'a.txt'], { cwd: folder.path }).ended;
    holder.stdin.end();
    await closed;
    assert.deepEqual(folder.list(), ['a.txt']);
    return result;
  }

  it('is replaced once it is let go', async () => {
    assert.equal((await sortWhileHeld(true)).stderr, '');
    assert.equal(folder.read('a.txt'), 'a\nb\n');
  });

  it('stays as it was if it is not', async () => {
    const { status, stderr } = await sortWhileHeld(false);
    assert.equal(status, 2);
    assert.match(stderr, /a\.txt: .*another program has it open/);
    assert.equal(folder.read('a.txt'), 'b\na\n');
  });
});

describe('wildcards on Windows', () => {
  const files = {
    'a1.txt': '1\n',
    'A22.TXT': '2\n',
    '[a].txt': '3\n',
    '.b.txt': '4\n',
    'x/c.log': '5\n',
    none: '6\n',
  };
  for (const [command, expected] of [
    ['sort *.txt', '1\n2\n3\n'],
    ['sort a?.txt', '1\n'],
    ['sort [a]*', '3\n'],
    ['sort *.*', '1\n2\n3\n6\n'],
    ['sort *\\*.log x/?.log', '5\n5\n'],
    ['merge a*', '1\n2\n'],
    ['find a2* 2', '2\n'],
    ['ranges merge a*.txt', '1-2\n'],
  ]) {
    it(command, async () => assert.equal((await riffle(command.split(' '), { files })).stdout, expected));
  }

  it('a pattern that matches nothing is an error', async () => {
    const { status, stderr } = await riffle(['sort', '*.csv'], { files });
    assert.equal(status, 2);
    assert.match(stderr, /\*\.csv: .*no such file/);
  });
});

describe('the command in cmd.exe', () => {
  const folder = useFolder();
  function runBatch(line) {
    folder.write('run.cmd', `@${line.replaceAll('riffle', () => `"${NODE.at(-1)}" "${CLI}"`)}\r\n`);
    const [program, ...args] = [...NODE.slice(0, -1), 'cmd', '/c', 'run.cmd'];
    return spawnSync(program, args, { cwd: folder.path, encoding: 'utf8' });
  }

  for (const [line, expected] of [
    ['riffle sort < a.txt > out.txt', 'a\r\nb\r\n'],
    ['type a.txt | riffle sort > out.txt', 'a\r\nb\r\n'],
    ['riffle sort < NUL > out.txt 2> NUL', ''],
    ['riffle sort a.txt -o NUL > out.txt', ''],
  ]) {
    it(line, () => {
      folder.write('a.txt', 'b\r\na\r\n');
      const { status, stderr } = runBatch(line);
      assert.deepEqual([status, stderr, folder.read('out.txt')], [0, '', expected]);
    });
  }

  // Wine turns SIGINT into Ctrl+C. Node on Windows has no way to send one.
  (isWine ? it : it.skip)('Ctrl+C ends with 130, and leaves the older output', async () => {
    folder.write('out.txt', 'old');
    folder.write('a.txt', `${'a'.repeat(60)}!\nb\n`);
    const { child, ended } = start(['sort', '-k', '/(a+)+$/', 'a.txt', '-o', 'out.txt'], {
      cwd: folder.path,
    });
    await eventually(() => assert.equal(folder.list().length, 3));
    child.kill('SIGINT');
    const { status, stderr } = await ended;
    assert.equal(status, 130);
    assert.match(stderr, /Cancelled/);
    assert.deepEqual([folder.list(), folder.read('out.txt')], [['a.txt', 'out.txt'], 'old']);
  });
});
