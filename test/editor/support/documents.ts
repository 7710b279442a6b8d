import * as vscode from 'vscode';

export const run = async (command: string, ...args: unknown[]) => {
  await vscode.commands.executeCommand(command, ...args);
};

export const unmarked = (marked: string) => marked.replace(/[«»]/g, '');

/** Opens an untitled document on a text with each selection between « and ». */
export async function open(marked: string, language = 'plaintext', name?: string) {
  const content = unmarked(marked);
  const document = await (name
    ? named(name, content)
    : vscode.workspace.openTextDocument({ content, language }));
  const editor = await vscode.window.showTextDocument(document);
  const ends = [...marked.matchAll(/[«»]/g)].map((mark, i) => document.positionAt(mark.index - i));
  if (ends.length > 0) {
    editor.selections = ends.flatMap((end, i) => (i % 2 ? [new vscode.Selection(ends[i - 1], end)] : []));
  }
  await settle();
  return editor;
}

let folders = 0;

/** An untitled document whose language VS Code takes from its name. */
async function named(name: string, content: string) {
  const document = await vscode.workspace.openTextDocument(
    vscode.Uri.parse(`untitled:/case-${folders++}/${name}`),
  );
  const editor = await vscode.window.showTextDocument(document);
  await editor.edit((edit) => {
    edit.setEndOfLine(content.includes('\r\n') ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF);
    edit.insert(new vscode.Position(0, 0), content);
  });
  return document;
}

/** Messages keep their order, so once this is answered the window has done all that it was told before. */
export const settle = () => run('workbench.action.focusActiveEditorGroup');

/** The editor's text with each selection between « and ». */
export async function marked({ document }: vscode.TextEditor) {
  await settle();
  const selections = [...vscode.window.activeTextEditor.selections].sort((a, b) =>
    b.start.compareTo(a.start),
  );
  return selections.reduce((text, selection) => {
    const [start, end] = [selection.start, selection.end].map((at) => document.offsetAt(at));
    return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  }, document.getText());
}

/** For the end of a suite. Between tests, a new document could be given a closing one's name and text. */
export async function closeAll() {
  for (let tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs).length; tabs > 0; tabs--) {
    await run('workbench.action.revertAndCloseActiveEditor');
  }
}

/** Runs a test under user settings, named without `riffle.`. */
export async function withSettings(settings: object, test: () => Promise<void>, languageId?: string) {
  const write = async (valueOf: (value: unknown) => unknown) => {
    const configuration = vscode.workspace.getConfiguration(
      'riffle',
      languageId ? { languageId } : undefined,
    );
    for (const [name, value] of Object.entries(settings)) {
      await configuration.update(name, valueOf(value), true, languageId !== undefined);
    }
  };
  await write((value) => value);
  await test().finally(() => write(() => undefined));
}
