import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { closeAll, open, run } from './support/documents';

/** How many threads a command starts. Resolves once they have all ended. */
async function workersOf(command: string, options?: object) {
  const endings = [];
  const note = (worker: Worker) => endings.push(once(worker, 'exit'));
  process.on('worker', note);
  await run(command, options).finally(() => process.off('worker', note));
  return (await Promise.all(endings)).length;
}

describe('workers', () => {
  after(closeAll);

  it('none starts for a short selection, even in a long document', async () => {
    await open(`«c\nb\na»\n${'z\n'.repeat(100_000)}`);
    for (const command of ['sortDescending', 'sortAscending', 'check', 'reverse', 'removeDuplicates']) {
      assert.equal(await workersOf(`riffle.${command}`), 0, command);
    }
  });

  it('one starts for a long text, and ends', async () => {
    await open('b\na\n'.repeat(50_000));
    assert.equal(await workersOf('riffle.sortAscending'), 1);
  });
});
