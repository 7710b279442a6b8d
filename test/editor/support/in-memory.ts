import * as vscode from 'vscode';
import { closeAll } from './documents';

/** A file system of one file, for the tests of a `describe`. */
export function inMemory(scheme: string, text: string) {
  let bytes: Uint8Array = new TextEncoder().encode(text);
  let provider: vscode.Disposable;
  const refuse = () => {
    throw vscode.FileSystemError.NoPermissions();
  };
  before(() => {
    provider = vscode.workspace.registerFileSystemProvider(scheme, {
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
  });
  after(async () => {
    await closeAll();
    provider.dispose();
  });
  return { uri: vscode.Uri.parse(`${scheme}:/list.txt`), text: () => new TextDecoder().decode(bytes) };
}
