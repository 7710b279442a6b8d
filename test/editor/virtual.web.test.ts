import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, run } from './support/documents';

const LIST = vscode.Uri.parse('in-memory:/list.txt');

describe('on a virtual file system', () => {
  let bytes: Uint8Array = new TextEncoder().encode('b\na\n');
  let provider: vscode.Disposable;

  before(async () => {
    const refuse = () => {
      throw vscode.FileSystemError.NoPermissions();
    };
    provider = vscode.workspace.registerFileSystemProvider(LIST.scheme, {
      onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
      watch: () => vscode.Disposable.from(),
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
      readFile: () => bytes,
      writeFile: (_, content) => void (bytes = content),
      readDirectory: refuse,
      createDirectory: refuse,
      delete: refuse,
      rename: refuse,
    });
    await vscode.window.showTextDocument(LIST);
  });

  after(async () => {
    await closeAll();
    provider.dispose();
  });

  it('the commands for files say why they do not work', async () => {
    await assert.rejects(run('riffle.sortFile', {}), /need a real disk/);
    await assert.rejects(run('riffle.find', { key: 'a', output: 'found.txt' }), /need a real disk/);
  });

  it('the editor commands work', async () => {
    await run('riffle.sortAscending');
    await vscode.workspace.save(LIST);
    assert.equal(new TextDecoder().decode(bytes), 'a\nb\n');
  });
});
