import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';

const region = (body, options = '') => `# keep-sorted start${options}\n${body}# keep-sorted end\n`;

const HOSTS = {
  'through the window': {},
  'in Restricted Mode': { restricted: true },
  'in the web worker extension host': { web: true },
};

for (const [host, options] of Object.entries(HOSTS)) {
  describe(`regions ${host}`, () => {
    const window = useWindow({ ...options, settings: { 'riffle.keepSorted.onSave': true } });
    const warning = () => window.page.locator('.monaco-editor .squiggly-warning').first();

    it('underlines a region that is out of order, before any command, and fixes it', async () => {
      await window.open(
        'ports.yaml',
        region('- web: 443\n- «»db: 5432\n', ' by_regex=\\d+ numeric=yes order=desc'),
      );
      await warning().waitFor({ state: 'attached' });
      await window.press('ControlOrMeta+Period');
      await window.page.locator('.action-widget', { hasText: 'Sort this region' }).waitFor();
      await window.screenshot(`quick fix ${host}`);
      await window.press('Enter');
      await window.expectText(region('- db: 5432\n- web: 443\n', ' by_regex=\\d+ numeric=yes order=desc'));
      await warning().waitFor({ state: 'detached' });
    });

    it('completes an option, and then its value', async () => {
      await window.open('names.yaml', region('- a\n', '«»'));
      const suggestion = (text) =>
        window.page.locator('.suggest-widget .monaco-list-row.focused', { hasText: text }).waitFor();
      await window.page.keyboard.type(' ');
      await suggestion('block');
      await window.page.keyboard.type('num');
      await suggestion('numeric');
      await window.screenshot(`completion ${host}`);
      await window.press('Enter');
      await suggestion('yes');
      await window.press('Enter');
      await window.expectText(region('- a\n', ' numeric=yes'));
    });

    it('keeps the list at the cursor sorted, from the menu to the next save', async () => {
      const list = (body) => `NAMES = [\n${region(body).replace(/^(?=.)/gm, '    ')}]\n`;
      await window.open('names.py', "NAMES = [\n    'pear',«»\n    'fig',\n]\n");
      await window.contextMenu('Riffle', 'Keep Sorted');
      await window.expectText(list("'fig',\n'pear',\n"));
      await window.status('Keeping 2 entries sorted');
      await window.screenshot(`keep sorted ${host}`);
      await window.evaluate((vscode) =>
        vscode.window.activeTextEditor.edit((edit) =>
          edit.insert(new vscode.Position(2, 0), "    'plum',\n"),
        ),
      );
      await window.press('ControlOrMeta+S');
      await eventually(() =>
        assert.equal(
          fs.readFileSync(path.join(window.folder, 'names.py'), 'utf8'),
          list("'fig',\n'pear',\n'plum',\n"),
        ),
      );
    });

    it('says so where the language has no comments', async () => {
      await window.open('list.json', '[\n  2,«»\n  1\n]\n');
      await window.palette('Riffle: Keep Sorted');
      await window.message('has no comments');
    });
  });
}
