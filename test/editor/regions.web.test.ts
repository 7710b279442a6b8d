import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { closeAll, marked, open, run, withSettings } from './support/documents';
import { inMemory } from './support/in-memory';

const region = (body, options = '') => `# keep-sorted start${options}\n${body}# keep-sorted end\n`;
const UNSORTED = region('b\na\n');
const SORTED = region('a\nb\n');

/** Waits for Riffle's problems to be on these lines, and returns them. */
const problemsOn = ({ uri }: vscode.TextDocument, lines: number[]) =>
  eventually(() => {
    const problems = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Riffle');
    assert.deepEqual(
      problems.map(({ range }) => range.start.line).sort((a, b) => a - b),
      lines,
    );
    return problems;
  });

const insert = (editor: vscode.TextEditor, line: number, text: string) =>
  editor.edit((builder) => builder.insert(new vscode.Position(line, 0), text));

describe('regions', () => {
  after(closeAll);

  it('shows disorder as it is typed, and no longer once it is undone', async () => {
    const editor = await open(`x\n${SORTED}`);
    await insert(editor, 2, 'c\n');
    const [problem] = await problemsOn(editor.document, [1]);
    assert.equal(problem.message, 'This region is not sorted.');
    await run('undo');
    await problemsOn(editor.document, []);
  });

  it('marks a wrong option, a wrong pattern and a marker without its partner', async () => {
    const { document } = await open(`${region('a\n', ' colour=red by_regex=(a')}# keep-sorted end\n`);
    const problems = await problemsOn(document, [0, 0, 3]);
    assert.deepEqual(
      problems.map(({ range }) => document.getText(range)),
      ['colour=red', 'by_regex=(a', 'keep-sorted end'],
    );
  });

  it('shows no problems with the setting off', async () => {
    const { document } = await open(UNSORTED);
    await problemsOn(document, [0]);
    await withSettings({ 'keepSorted.check': false }, async () => void (await problemsOn(document, [])));
    await problemsOn(document, [0]);
  });

  it('offers to sort the region at the cursor, or all of them', async () => {
    const { document } = await open(`${UNSORTED}x\n${UNSORTED}`);
    await problemsOn(document, [0, 5]);
    const actionsAt = (line) =>
      vscode.commands.executeCommand<vscode.CodeAction[]>(
        'vscode.executeCodeActionProvider',
        document.uri,
        new vscode.Range(line, 0, line, 0),
        'quickfix',
      );
    assert.deepEqual(await actionsAt(4), []);
    const actions = await actionsAt(7);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Sort this region', 'Sort all keep-sorted regions'],
    );
    await vscode.workspace.applyEdit(actions[0].edit);
    assert.equal(document.getText(), `${UNSORTED}x\n${SORTED}`);
  });

  it('completes the options that a marker lacks, and their values', async () => {
    const { document } = await open(region('', ' order= case=no '));
    const labelsAt = async (line, column) => {
      const { items } = await vscode.commands.executeCommand<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        document.uri,
        new vscode.Position(line, column),
      );
      return items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Text).map(({ label }) => label);
    };
    const { text } = document.lineAt(0);
    const names = await labelsAt(0, text.length);
    assert.deepEqual(
      ['numeric', 'by', 'case'].map((name) => names.includes(name)),
      [true, true, false],
    );
    assert.deepEqual((await labelsAt(0, text.indexOf('=') + 1)).sort(), ['asc', 'desc']);
    assert.deepEqual(await labelsAt(1, 2), []);
  });

  it('Sort Marked Regions sorts all, with patterns too, keeps the selection, and is one undo step', async () => {
    const text = `«x»\n${UNSORTED}${region('a2\nb1\n', ' by_regex=\\d')}`.replaceAll('\n', '\r\n');
    const editor = await open(text);
    await run('riffle.sortRegions');
    assert.equal(
      await marked(editor),
      `«x»\n${SORTED}${region('b1\na2\n', ' by_regex=\\d')}`.replaceAll('\n', '\r\n'),
    );
    await run('undo');
    assert.equal(await marked(editor), text);
  });

  it('checks and sorts 1,000 regions in a worker', async () => {
    const many = (body) => region(body, ' by_regex=\\d').repeat(1000);
    const [first, second] = [`${'b'.repeat(40)}1\n`, `${'a'.repeat(40)}2\n`];
    const { document } = await open(many(second + first));
    await problemsOn(
      document,
      Array.from({ length: 1000 }, (_, i) => 4 * i),
    );
    await run('riffle.sortRegions');
    assert.ok(document.getText() === many(first + second));
    await problemsOn(document, []);
  });
});

describe('regions on save', () => {
  const file = inMemory('regions', '');

  /** Types two regions into the file, saves it, and returns what was written. */
  async function typeAndSave() {
    const editor = await vscode.window.showTextDocument(file.uri);
    const all = new vscode.Range(0, 0, editor.document.lineCount, 0);
    await editor.edit((builder) => builder.replace(all, UNSORTED + UNSORTED));
    await editor.document.save();
    return file.text();
  }

  it('stay as they are by default', async () => assert.equal(await typeAndSave(), UNSORTED + UNSORTED));

  it('are sorted under the setting, in one undo step', () =>
    withSettings({ 'keepSorted.onSave': true }, async () => {
      await run('type', { text: 'x' });
      assert.equal(await typeAndSave(), SORTED + SORTED);
      await run('undo');
      assert.equal(vscode.window.activeTextEditor.document.getText(), UNSORTED + UNSORTED);
    }));

  it('are sorted by source.fixAll.riffle', async () => {
    const set = (value) =>
      vscode.workspace.getConfiguration('editor').update('codeActionsOnSave', value, true);
    await set({ 'source.fixAll.riffle': 'explicit' });
    await run('type', { text: 'x' });
    assert.equal(await typeAndSave().finally(() => set(undefined)), SORTED + SORTED);
  });
});
