import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeAll, run, withSettings } from './support/documents';

const inFolder = (name) => path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, name);
const read = (name) => fs.readFileSync(inFolder(name), 'latin1');

function write(name, content) {
  fs.writeFileSync(inFolder(name), content, 'latin1');
  return name;
}

const show = (name) => vscode.window.showTextDocument(vscode.Uri.file(inFolder(name)));

describe('commands on files', () => {
  after(closeAll);

  it('sorts into NAME.sorted.EXT, and leaves the input', async () => {
    await run('riffle.sortFile', { input: write('a b.csv', 'n,v\nb,1\na,2\n') });
    assert.equal(read('a b.sorted.csv'), 'n,v\na,2\nb,1\n');
    assert.equal(read('a b.csv'), 'n,v\nb,1\na,2\n');
  });

  it('keeps .gz last in the name', async () => {
    await run('riffle.sortFile', { input: write('app.log.gz', gzipSync('b\na\n')) });
    assert.equal(String(gunzipSync(fs.readFileSync(inFolder('app.sorted.log.gz')))), 'a\nb\n');
  });

  it('overwrites only an output that is named', async () => {
    const input = write('old.txt', 'b\na\n');
    write('old.sorted.txt', 'keep\n');
    await assert.rejects(run('riffle.sortFile', { input }), /old\.sorted\.txt already exists.*output/);
    assert.equal(read('old.sorted.txt'), 'keep\n');
    await run('riffle.sortFile', { input, output: inFolder(input) });
    assert.equal(read(input), 'a\nb\n');
  });

  it('does not write through a link that has the result’s name', async () => {
    fs.symlinkSync(inFolder('elsewhere.txt'), inFolder('linked.sorted.txt'));
    await assert.rejects(run('riffle.sortFile', { input: write('linked.txt', 'b\na\n') }), /already exists/);
    assert.ok(!fs.existsSync(inFolder('elsewhere.txt')));
  });

  it('takes the active tab’s file, unless it has unsaved changes', async () => {
    const editor = await show(write('tab.txt', 'b\na\n'));
    await run('riffle.sortFile', {});
    assert.equal(read('tab.sorted.txt'), 'a\nb\n');
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'c\n'));
    await eventually(() => assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab.isDirty));
    await assert.rejects(run('riffle.sortFile', { output: 'other.txt' }), /tab\.txt has unsaved changes/);
    await assert.rejects(
      run('riffle.sortFile', { input: 'tab.sorted.txt', output: 'tab.txt' }),
      /not replaced/,
    );
  });

  it('sees unsaved changes in a diff editor, and in a document with no tab of its own', async () => {
    const [left, right, hidden] = ['left.txt', 'right.txt', 'hidden.txt'].map((name) =>
      vscode.Uri.file(inFolder(write(name, 'b\na\n'))),
    );
    await run('vscode.diff', left, right);
    const edit = new vscode.WorkspaceEdit();
    for (const uri of [right, hidden]) edit.insert(uri, new vscode.Position(0, 0), 'c\n');
    await vscode.workspace.applyEdit(edit);
    for (const input of ['right.txt', 'hidden.txt'])
      await assert.rejects(run('riffle.sortFile', { input }), /has unsaved changes/);
    await run('riffle.sortFile', { input: 'left.txt' });
    assert.equal(read('left.sorted.txt'), 'a\nb\n');
  });

  it('sees unsaved changes in a notebook', async () => {
    const uri = vscode.Uri.file(
      inFolder(write('book.ipynb', '{"cells":[],"metadata":{},"nbformat":4,"nbformat_minor":5}\n')),
    );
    await vscode.window.showNotebookDocument(await vscode.workspace.openNotebookDocument(uri));
    const edit = new vscode.WorkspaceEdit();
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Markup, 'new', 'markdown');
    edit.set(uri, [vscode.NotebookEdit.insertCells(0, [cell])]);
    await vscode.workspace.applyEdit(edit);
    await eventually(() => assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab.isDirty));
    await assert.rejects(run('riffle.sortFile', { input: 'book.ipynb' }), /has unsaved changes/);
  });

  it('takes the settings of a closed file’s language, not of the active editor’s', () =>
    withSettings(
      { by: 'length', unit: 'line' },
      async () => {
        await show(write('active.txt', 'x\n'));
        await run('riffle.sortAscending', { input: write('closed.ini', 'aa\nb\n') });
        assert.equal(read('closed.sorted.ini'), 'b\naa\n');
        await show('closed.ini');
        await run('riffle.sortAscending', { input: write('closed.txt', 'b\naa\n') });
        assert.equal(read('closed.sorted.txt'), 'aa\nb\n');
      },
      'ini',
    ));

  it('reads a file in files.encoding', async () => {
    const files = vscode.workspace.getConfiguration('files');
    await files.update('encoding', 'cp437', true);
    // In this code page the byte 0x84 is ä.
    await run('riffle.sortFile', { input: write('dos.txt', 'b\n\x84\na\n') }).finally(() =>
      files.update('encoding', undefined, true),
    );
    assert.equal(read('dos.sorted.txt'), 'a\n\x84\nb\n');
  });

  it('takes files.encoding only as the fallback when VS Code guesses encodings', async () => {
    const files = vscode.workspace.getConfiguration('files');
    await files.update('encoding', 'cp437', true);
    await files.update('autoGuessEncoding', true, true);
    try {
      await run('riffle.sortFile', { input: write('utf8.txt', Buffer.from('z\né\nf\n')) });
      // In this code page the byte 0x94 is ö, and in the usual guess a quotation mark.
      await run('riffle.sortFile', { input: write('unsure.txt', '\x94x\nkx\n') });
    } finally {
      for (const name of ['encoding', 'autoGuessEncoding']) await files.update(name, undefined, true);
    }
    assert.equal(fs.readFileSync(inFolder('utf8.sorted.txt'), 'utf8'), 'é\nf\nz\n');
    assert.equal(read('unsure.sorted.txt'), 'kx\n\x94x\n');
  });

  it('takes the memory and the temp folder from the settings', () =>
    withSettings({ memory: '64K', tmp: inFolder('missing') }, () =>
      assert.rejects(
        run('riffle.sortFile', { input: write('spill.txt', 'b\na\n'.repeat(100_000)) }),
        /missing: .*Choose another folder with riffle\.tmp/,
      ),
    ));

  it('merges in a mode, and names the place of disorder', async () => {
    const input = [write('one.txt', 'a\nb\n'), write('two.txt', 'b\nc\n')];
    await run('riffle.mergeFiles', { input, mode: 'different' });
    assert.equal(read('one.merged.txt'), 'a\nc\n');
    const unsorted = { input: [input[0], write('bad.txt', 'b\na\n')], output: 'never.txt' };
    await assert.rejects(run('riffle.mergeFiles', unsorted), { message: /^bad\.txt:2: .*Sort File/ });
    assert.ok(!fs.existsSync(inFolder('never.txt')));
    await assert.rejects(run('riffle.mergeFiles', { input: input[0] }), /two files/);
  });

  it('opens a file at its first record out of order', async () => {
    await run('riffle.check', { input: write('check.txt', 'a\nc\nb\n') });
    await eventually(() => {
      const { document, selection } = vscode.window.activeTextEditor;
      assert.equal(document.getText(selection), 'b\n');
    });
  });

  it('opens matches in the encoding that the file was read in', async () => {
    await run('riffle.find', { input: write('cp.txt', 'a\n\x84\nb\n'), key: 'ä', encoding: 'cp437' });
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'ä\n');
    await run('riffle.find', { input: write('guess.txt', 'caf\xe9\ntea\n'), key: 'café' });
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'café\n');
  });

  it('opens a few matches in a document, and writes many to a file', async () => {
    const many = `${'b'.repeat(99)}\n`.repeat(50_000);
    const input = write('find.txt', `a\na\n${many}c\n`);
    await run('riffle.find', { input, key: 'a' });
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'a\na\n');
    await run('riffle.find', { input, key: 'b', to: 'c' });
    assert.ok(read('find.found.txt') === `${many}c\n`);
  });
});
