import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { run } from './support/documents';
import { inMemory } from './support/in-memory';

describe('on a virtual file system', () => {
  const file = inMemory('in-memory', 'b\na\n');
  before(async () => void (await vscode.window.showTextDocument(file.uri)));

  it('the commands for files say why they do not work', async () => {
    await assert.rejects(run('riffle.sortFile', {}), /need a real disk/);
    await assert.rejects(run('riffle.find', { key: 'a', output: 'found.txt' }), /need a real disk/);
  });

  it('the editor commands work', async () => {
    await run('riffle.sortAscending');
    await vscode.workspace.save(file.uri);
    assert.equal(file.text(), 'a\nb\n');
  });
});
