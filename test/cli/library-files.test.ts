// These run on the build, since the file functions start dist/worker.js.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { node } from '../../scripts/lib/programs';
import { removeFolder, root, scratchFolder, writeFiles } from '../../scripts/lib/project';
import type * as Library from '../../src';

const BUILD = path.join(root, 'dist/index.js');
const { mergeFiles, RiffleError, sortFile }: typeof Library = createRequire(__filename)(BUILD);

const COUNT = 300_000;
/** With `step` 1 in order; with a step that shares no factor with the count, the same lines in no order. */
const numbers = (step: number) => Array.from({ length: COUNT }, (_, i) => `${(i * step) % COUNT}\n`).join('');

describe('the library’s file functions', () => {
  let folder: string;
  const at = (name: string) => path.join(folder, name);
  const read = (name: string) => fs.readFileSync(at(name), 'utf8');
  beforeEach(() => void (folder = scratchFolder()));
  afterEach(() => removeFolder(folder));

  it('sort past the memory budget, with progress that only rises', async () => {
    writeFiles(folder, { 'in.txt': `none\n${numbers(7919)}5\n` });
    const progress: Library.Progress[] = [];
    const result = await sortFile(at('in.txt'), at('out.txt'), {
      by: 'number',
      unique: true,
      memory: '1M',
      onProgress: (report) => progress.push(report),
    });
    assert.ok(read('out.txt') === `${numbers(1)}none\n`);
    assert.deepEqual(result, { read: COUNT + 2, written: COUNT + 1, unparsed: 1, notes: [] });
    assert.equal(progress.at(-1).phase, 'merging');
    assert.ok(
      progress.every(({ fraction }, i) => fraction >= (progress[i - 1]?.fraction ?? 0) && fraction <= 1),
    );
  });

  for (const [name, run] of Object.entries({
    sortFile: (options) => sortFile(at('in.txt'), at('out.txt'), options),
    mergeFiles: (options) => mergeFiles([at('in.txt'), at('in.txt')], at('out.txt'), options),
  })) {
    const leavesAllAsItWas = async (control, error) => {
      writeFiles(folder, { 'in.txt': numbers(1), 'out.txt': 'older\n' });
      await assert.rejects(run({ by: 'number', memory: '1M', tmp: folder, ...control }), error);
      assert.deepEqual(fs.readdirSync(folder).sort(), ['in.txt', 'out.txt']);
      assert.equal(read('out.txt'), 'older\n');
    };

    it(`${name} leaves the older output, and no temp file, on an abort`, () => {
      const abort = new AbortController();
      const onProgress = ({ fraction }) => fraction > 0.3 && abort.abort();
      return leavesAllAsItWas({ signal: abort.signal, onProgress }, { code: 'cancelled' });
    });

    it(`${name} does not begin after an abort`, () =>
      leavesAllAsItWas({ signal: AbortSignal.abort() }, { code: 'cancelled' }));

    it(`${name} passes on what the callback throws`, () => {
      const mine = new Error('mine');
      const onProgress = () => assert.fail(mine);
      return leavesAllAsItWas({ onProgress }, (error) => error === mine);
    });
  }

  it('leave no rejection unhandled on an abort, which would end the program', () => {
    writeFiles(folder, { 'in.txt': numbers(1) });
    const program = `
      import { createRequire } from 'node:module';
      const { mergeFiles } = createRequire(process.execPath)(process.argv[1]);
      for (let reports = 0; reports < 6; reports++) {
        const abort = new AbortController();
        let left = reports;
        const onProgress = () => left-- === 0 && abort.abort();
        const options = { by: 'number', memory: '1M', threads: 2, signal: abort.signal, onProgress };
        await mergeFiles(['in.txt', 'in.txt'], 'out.txt', options).catch(({ code }) => console.log(code));
      }`;
    const output = node(['--input-type=module', '--eval', program, BUILD], { cwd: folder, stdio: 'pipe' });
    assert.match(output, /^(cancelled\n)+$/);
  });

  it('reject, and never throw, on a wrong argument', async () => {
    for (const [promise, message] of [
      [sortFile(undefined, 'b'), /input must be the path/],
      [sortFile('a', {} as never), /output must be the path/],
      [sortFile('a', 'b', null), /options must be an object/],
      [sortFile('a', 'b', { mode: 'all' } as never), /no option "mode"/],
      [sortFile('a', 'b', { signal: {} as never }), /an AbortSignal/],
      [mergeFiles('a' as never, 'b'), /inputs must be an array/],
      [mergeFiles([], 'b'), /at least one/],
      [mergeFiles(['a', ''], 'b'), /input must be the path/],
    ] as const) {
      await assert.rejects(promise, (error) => error instanceof RiffleError && message.test(error.message));
    }
  });

  it('take - for a file, and start workers whatever flags Node was given', () => {
    writeFiles(folder, { '-': 'b\na\n' });
    const program = `
      import { createRequire } from 'node:module';
      await createRequire(process.execPath)(process.argv[1]).sortFile('-', 'out.txt', { threads: 2 });`;
    node(['--input-type=module', '--eval', program, BUILD], { cwd: folder, stdio: 'pipe' });
    assert.equal(read('out.txt'), 'a\nb\n');
  });
});
