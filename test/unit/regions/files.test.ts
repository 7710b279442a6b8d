import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { reviewFile, saveSorted } from '../../../src/files';
import { region } from './support';

describe('regions in a file', () => {
  let folder;
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'riffle-regions-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('does not overwrite a change that was made after the file was read', async () => {
    const file = path.join(folder, 'a.txt');
    fs.writeFileSync(file, region('', 'b\na\n'));
    const reviewed = await reviewFile(file);
    fs.writeFileSync(file, region('', 'c\na\n'));
    await assert.rejects(saveSorted(reviewed), /changed while it was being sorted/);
    assert.equal(fs.readFileSync(file, 'utf8'), region('', 'c\na\n'));
    assert.deepEqual(fs.readdirSync(folder), ['a.txt']);
  });
});
