import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from '../support/eventually';
import { root } from '../../scripts/lib/project';
import { useWindow } from '../support/launch';

describe('first use', () => {
  const window = useWindow({
    files: { 'data.gz': new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0]) },
    // A narrower walkthrough hides its illustrations.
    browser: { viewport: { width: 1440, height: 800 } },
  });

  /** Riffle's commands in the palette whose titles have this text. */
  async function offered(text: string) {
    await window.evaluate(
      (vscode, text) => vscode.commands.executeCommand('workbench.action.quickOpen', `>Riffle: ${text}`),
      text,
    );
    await window.quickPickRows.first().waitFor();
    const titles = await window.quickPickRows.locator('.label-name').allInnerTexts();
    await window.press('Escape');
    const own = titles.filter((title) => title.startsWith('Riffle: ') && title.includes(text));
    return own.map((title) => title.slice('Riffle: '.length)).sort();
  }

  const expectOffered = (text, titles) =>
    eventually(async () => assert.deepEqual(await offered(text), titles));

  it('offers a command only where it can act', async () => {
    const forFiles = ['Merge Sorted Files…', 'Sort File…'];
    const forReading = ['Check Whether Sorted', 'Find in Sorted Text…'];
    const forEditing = ['Merge Sorted Lists…', 'Sort Again', 'Sort Ascending', 'Sort Descending', 'Sort…'];
    await expectOffered('Sort', forFiles);

    await window.open('data.gz');
    await expectOffered('Sort', [...forFiles, ...forReading, ...forEditing].sort());
    await expectOffered('Lines', []);

    await window.open('locked.txt', 'b\na\n');
    await window.evaluate((vscode) =>
      vscode.commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession'),
    );
    await expectOffered('Sort', [...forFiles, ...forReading].sort());
  });

  it('completes the options of a preset in the settings', async () => {
    await window.open('.vscode/settings.json', '{ "riffle.presets": { "mine": { "by": «» } } }');
    await eventually(async () => {
      const labels = await window.evaluate(async ({ commands, window }) => {
        const { document, selection } = window.activeTextEditor;
        const list: { items: { label: string }[] } = await commands.executeCommand(
          'vscode.executeCompletionItemProvider',
          document.uri,
          selection.active,
        );
        return list.items.map(({ label }) => label);
      });
      assert.ok(labels.includes('"version"'), String(labels));
    });
    fs.rmSync(path.join(window.folder, '.vscode'), { recursive: true });
  });

  async function openSample(step: string, illustration: string, button = 'Open a Sample') {
    const box = window.page.locator('.getting-started-step', { hasText: step });
    // VS Code registers a walkthrough some seconds after its start.
    await eventually(async () => {
      await window.evaluate((vscode) =>
        vscode.commands.executeCommand('workbench.action.openWalkthrough', 'riffle.riffle-sort#start'),
      );
      await box.waitFor({ timeout: 2000 });
    });
    await box.locator('.step-title').click();
    // A step takes the focus a moment after it opens, and would take it back from the sample.
    await window.webview.getByText(illustration).waitFor();
    await box.getByRole('button', { name: button }).click();
  }

  /** On a busy machine the walkthrough can still take the focus back, so the sample is clicked. */
  const sampleHas = (pattern) =>
    eventually(async () => {
      await window.tab('Untitled').click();
      assert.match(await window.text(), pattern);
    });

  it('walks through sorting the list at the cursor', async () => {
    await openSample('Sort the list at the cursor', 'becomes');
    await sampleHas(/prices/);
    await window.press('ControlOrMeta+K', 'A');
    await sampleHas(/apple.*cherry.*autumn\s+fig.*pear.*'1\.10\.0',\s+'1\.9\.2'/s);
    await window.screenshot('walkthrough sort');
  });

  it('walks through sorting a table', async () => {
    await openSample('Sort a table', 'The header stays on top');
    await sampleHas(/planet/);
    await window.press('ControlOrMeta+K', 'A');
    await sampleHas(/^planet.*\nMercury.*\nMars.*\nVenus/);
  });

  it('walks through merging two', async () => {
    await openSample('Merge two sorted lists', 'Keep everything');
    await sampleHas(/Invited/);
    await window.press('ControlOrMeta+K', 'J');
    await window.titled('Merge 2 lists');
    await window.screenshot('walkthrough merge');
    await window.press('Enter');
    await window.status('Merged 4 + 4 lines');
  });

  it('walks through merging ranges', async () => {
    await openSample('Merge ranges', 'keep their notation');
    await sampleHas(/ports/);
    await window.contextMenu('Riffle', 'Merge Ranges');
    await sampleHas(/\n22\n443\n5000-5020\n8000-8091\n$/);
  });

  it('walks through sorting a large file, and removes it with the window', async () => {
    await openSample('Sort and view a large file', 'Cancel at any time', 'Make a 60 MB Sample');
    await window.page.getByRole('button', { name: 'Open Anyway' }).waitFor();
    const sample = await window.evaluate(
      (vscode) => (vscode.window.tabGroups.activeTabGroup.activeTab.input as { uri }).uri.fsPath,
    );
    assert.equal(Math.round(fs.statSync(sample).size / 1e7), 6);
    await window.tab('weather.csv').click({ button: 'right' });
    await window.menu('Sort File…');
    await window.titled('Sort weather.csv');
    await window.screenshot('walkthrough file');
    await window.press('Enter');
    await window.message('Sorted 1,500,000 rows by "time"');

    await window.close();
    await eventually(() => assert.ok(!fs.existsSync(path.dirname(sample))));
  });
});

describe('the window of npm start', () => {
  const sample = fs.readFileSync(path.join(root, 'media/samples/start-here.js'), 'utf8');
  const window = useWindow({
    files: { 'start-here.js': sample },
    extensions: [path.join(root, 'scripts/welcome')],
  });

  it('opens on a sample that says what to press, with the walkthrough beside it', async () => {
    await window.page.locator('.getting-started-step', { hasText: 'Sort the list at the cursor' }).waitFor();
    await window.page.locator('.view-line', { hasText: /press.Ctrl\+K.A/ }).waitFor();
    await window.expectText(sample);
    await window.screenshot('npm start');
  });
});
