import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, marked, open, run, withSettings } from './support/documents';

/** Long enough to go to a worker. */
const numbers = Array.from({ length: 30_000 }, (_, i) => (i * 7919) % 30_011);
const asLines = (values) => values.map((value) => `${value}\n`).join('');

describe('editing', () => {
  after(closeAll);

  it('edits nothing if nothing moves', async () => {
    const { document } = await open('«a\nb»\n');
    const { version } = document;
    await run('riffle.sort', {});
    assert.equal(document.version, version);
  });

  it('replaces only the lines that differ, in one edit', async () => {
    await open('a\nb\nd\nc\ne\n');
    const changes = [];
    const listener = vscode.workspace.onDidChangeTextDocument((event) =>
      changes.push(...event.contentChanges),
    );
    await run('riffle.sort', {});
    listener.dispose();
    assert.deepEqual(
      changes.map(({ rangeOffset, text }) => [rangeOffset, text]),
      [[4, 'c\nd\n']],
    );
  });

  it('keeps the direction of a selection', async () => {
    const editor = await open('b\na');
    editor.selection = new vscode.Selection(1, 1, 0, 0);
    await run('riffle.sort', {});
    assert.equal(await marked(editor), '«a\nb»');
    assert.ok(editor.selection.isReversed);
  });

  it('sorts a long text in a worker', async () => {
    const { document } = await open(asLines(numbers));
    await run('riffle.sortDescending');
    assert.ok(document.getText() === asLines([...numbers].sort((a, b) => b - a)));
  });

  it('applies nothing if the document changed meanwhile', async () => {
    const editor = await open(asLines(numbers.slice(0, 12_000)));
    const before = editor.document.getText();
    const sorting = run('riffle.sort', { algorithm: 'selection', by: 'number' });
    const rejected = assert.rejects(sorting, /changed meanwhile/);
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'x'));
    await rejected;
    assert.ok(editor.document.getText() === `x${before}`);
  });

  it('finishes when its tab was hidden meanwhile', async () => {
    const few = numbers.slice(0, 12_000);
    const { document } = await open(asLines(few));
    const sorting = run('riffle.sort', { algorithm: 'selection', by: 'number' });
    const other = await open('b\na');
    await sorting;
    assert.ok(document.getText() === asLines(few.sort((a, b) => a - b)));
    assert.equal(other.document.getText(), 'b\na');
  });

  it('says so when the document is read-only', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('fixed', {
      provideTextDocumentContent: () => 'b\na\n',
    });
    await vscode.window.showTextDocument(vscode.Uri.parse('fixed:/list.txt'));
    await assert.rejects(run('riffle.sort', {}), /read-only/);
    provider.dispose();
  });

  it('does not edit a read-only document whose tab was hidden meanwhile', async () => {
    const text = asLines(numbers.slice(0, 12_000));
    const provider = vscode.workspace.registerTextDocumentContentProvider('hidden', {
      provideTextDocumentContent: () => text,
    });
    const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('hidden:/list.txt'), {
      preview: false,
    });
    const refused = assert.rejects(run('riffle.sort', { algorithm: 'selection', by: 'number' }), /read-only/);
    await open('b\na');
    await refused;
    assert.ok(document.getText() === text);
    provider.dispose();
  });

  it('loads a grammar in a worker', async () => {
    // Any pattern is run in a worker.
    const { document } = await open('x = [\n«  "b1", "c0",\n  "a2",\n»]\n', 'python');
    await run('riffle.sort', { unit: 'auto', keys: [{ regex: '\\d' }] });
    assert.equal(document.getText(), 'x = [\n  "c0", "b1",\n  "a2",\n]\n');
  });

  it('takes the resource that a menu passes for no options', async () => {
    const { document } = await open('10\n9\n');
    await run('riffle.sortAscending', document.uri);
    assert.equal(document.getText(), '9\n10\n');
  });

  it('shuffles alike for one seed, and loses no line', async () => {
    const sorted = numbers.slice(0, 50).sort((a, b) => a - b);
    const shuffled = async (seed) => {
      const { document } = await open(asLines(sorted));
      await run('riffle.shuffle', { seed });
      return document.getText();
    };
    const first = await shuffled(1);
    assert.equal(await shuffled(1), first);
    assert.ok((await shuffled(2)) !== first);
    assert.deepEqual(
      first
        .trim()
        .split('\n')
        .map(Number)
        .sort((a, b) => a - b),
      sorted,
    );
  });

  it('finds again in the whole text, while its last answer is selected', async () => {
    const editor = await open('a\na\nb\n');
    await run('riffle.find', { key: 'a' });
    await run('riffle.find', { key: 'b' });
    assert.equal(await marked(editor), 'a\na\n«b\n»');
  });
});

describe('settings and presets', () => {
  after(closeAll);

  async function result(text, command, options?, language?) {
    const { document } = await open(text, language);
    await run(command, options);
    return document.getText();
  }

  it('sorts again as last time', async () => {
    await result('a\n', 'riffle.sort', { by: 'length', order: 'desc' });
    assert.equal(await result('b\naaa\ncc\n', 'riffle.sortAgain'), 'aaa\ncc\nb\n');
  });

  it('does not repeat a sort that failed', async () => {
    await result('a\n', 'riffle.sort', { order: 'desc' });
    await assert.rejects(result('b\na\n', 'riffle.sort', { algorithm: 'radix' }));
    assert.equal(await result('a\nb\n', 'riffle.sortAgain'), 'b\na\n');
  });

  it('takes one step by the settings, which options to riffle.sort ignore', () =>
    withSettings({ by: 'length', unique: true }, async () => {
      assert.equal(await result('aa\nb\nb\n', 'riffle.sortAscending'), 'b\naa\n');
      assert.equal(await result('b\naa\nb\n', 'riffle.sort', {}), 'aa\nb\nb\n');
    }));

  it('has defaults for each language', () =>
    withSettings(
      { by: 'bytes' },
      async () => {
        assert.equal(await result('a\nB\n', 'riffle.sortAscending', undefined, 'ini'), 'B\na\n');
        assert.equal(await result('B\na\n', 'riffle.sortAscending'), 'a\nB\n');
      },
      'ini',
    ));

  it('names a setting that is wrong', () =>
    withSettings({ locale: 'no such' }, () =>
      assert.rejects(result('a\n', 'riffle.sortAscending', {}), /setting riffle\.locale cannot be "no such"/),
    ));

  it('refuses a locale that this host lacks only where the order needs one', () =>
    withSettings({ locale: 'zxx' }, async () => {
      assert.equal(await result('10\n9\n', 'riffle.sortAscending', {}), '9\n10\n');
      await assert.rejects(
        result('b\na\n', 'riffle.sortAscending', {}),
        /No dictionary order .*"zxx" is available here/,
      );
    }));

  it('runs a preset, under the other options', () =>
    withSettings({ presets: { big: { by: 'size', order: 'desc' }, away: { output: 'x' } } }, async () => {
      assert.equal(await result('900K\n1M\n', 'riffle.sort', { preset: 'big' }), '1M\n900K\n');
      assert.equal(await result('1M\n900K\n', 'riffle.sort', { preset: 'big', order: 'asc' }), '900K\n1M\n');
      await assert.rejects(result('a\n', 'riffle.sort', { preset: 'away' }), /preset "away".*"output"/);
    }));
});
