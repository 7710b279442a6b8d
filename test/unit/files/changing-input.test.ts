import assert from 'node:assert/strict';
import fs from 'node:fs';
import { checkFile, mergeFiles, rangeFiles, sortFiles } from '../../../src/files';
import { Backlog, PipeSource } from '../../../src/files/input/pipe-source';
import { fill } from '../../../src/files/input/reader';
import { useFolder } from '../../support/folder';
import { joined } from '../../support/lines';

/** Sorted lines of one length, which are ranges too. */
const numbers = (first, count) => joined(Array.from({ length: count }, (_, i) => first + 2 * i));
const TEXT = numbers(1_000_000, 50_000);
const OPTIONS = { memory: '64K' };

const CHANGES = [
  ['cut short', (file) => fs.truncateSync(file, TEXT.length / 2)],
  ['cut short', (file) => fs.truncateSync(file, 0), 'to nothing'],
  ['rewritten', (file) => fs.writeFileSync(file, numbers(3_000_000, 50_000)), 'at the same length'],
  ['rewritten', (file) => fs.writeFileSync(file, numbers(3_000_000, 60_000)), 'at a greater length'],
];

describe('an input that changes while it is read', () => {
  const folder = useFolder();
  const JOBS = {
    sort: (input, output, control) => sortFiles([input], output, OPTIONS, control),
    merge: (input, output, control) =>
      mergeFiles([input, folder.write('b', '0\n')], output, OPTIONS, control),
    check: (input, _, control) => checkFile(input, OPTIONS, control),
    ranges: (input, output, control) => rangeFiles([input], output, { ...OPTIONS, op: 'sort' }, control),
  };

  function writeOld() {
    const input = folder.write('a', TEXT);
    // File times are coarse, so a change that follows at once may not alter them.
    fs.utimesSync(input, 0, 0);
    return input;
  }

  /** Makes the change at the job's first report of progress. */
  function runChanging(job, change) {
    const input = writeOld();
    let reports = 0;
    return job(input, folder.write('out', 'old'), { onProgress: () => reports++ === 0 && change(input) });
  }

  for (const [how, change, detail = ''] of CHANGES) {
    const message = new RegExp(`a: It was ${how} while it was being read`);

    it(`fails every job if it is ${how} ${detail}`, async () => {
      for (const [name, job] of Object.entries(JOBS)) {
        await assert.rejects(runChanging(job, change), message, name);
        assert.equal(folder.read('out'), 'old');
      }
    });

    it(`fails as standard input too if it is ${how} ${detail}`, async () => {
      const input = writeOld();
      const handle = await fs.promises.open(input);
      const reader = new PipeSource('a', await handle.stat({ bigint: true }), handle, new Backlog(), {}).open(
        true,
      );
      await fill(reader, new Uint8Array(100));
      change(input);
      await assert.rejects(
        fill(reader, new Uint8Array(2 * TEXT.length)).finally(() => handle.close()),
        message,
      );
    });
  }

  it('may grow, as a live log does', async () => {
    await runChanging(JOBS.sort, (file) => fs.appendFileSync(file, '0\n'));
    assert.ok(folder.read('out') === `0\n${TEXT}`);
  });
});
