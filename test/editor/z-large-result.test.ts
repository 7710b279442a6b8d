import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { openResult } from '../../src/editor/document/edit';
import { closeAll } from './support/documents';

// Named to run last: for minutes after such a document is closed, VS Code can fail to open another of its name.
describe('a result past 50 MB', () => {
  after(closeAll);

  it('goes to a new document', async () => {
    const text = `${'x'.repeat(999)}\n`.repeat(53_000);
    await openResult(text);
    assert.ok(vscode.window.activeTextEditor.document.getText() === text);
  }).timeout(180_000);
});
