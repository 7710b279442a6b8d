import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { useWindow } from '../support/launch';

const MARKUP = '<img src=x onerror=document.body.remove()>';

describe('the pictures', () => {
  const window = useWindow({ settings: { 'workbench.reduceMotion': 'off' } });
  const run = (command, options) =>
    window.evaluate(
      (vscode, command, options) => vscode.commands.executeCommand(command, options),
      command,
      options,
    );
  const button = (name) => window.webview.getByRole('button', { name, exact: true });
  const textOf = (selector) => window.webview.locator(selector).first().innerText();
  const shows = (selector, expected) =>
    eventually(async () => assert.match(await textOf(selector), expected));
  const documentText = (name) =>
    window.evaluate(
      (vscode, name) => vscode.workspace.textDocuments.find(({ uri }) => uri.path.endsWith(name)).getText(),
      name,
    );

  describe('a trace', () => {
    const row = () => window.webview.getByRole('img').first().getAttribute('aria-label');

    it('is chosen from the palette, and steps by button, key and scrubber', async () => {
      await window.open('trace.txt', '«45\n10\n41\n33»');
      await window.palette('Riffle: Watch an Algorithm…');
      await window.pick('Bubble sort');
      await button('Step forward').click();
      await shows('.sentence', /45 belongs after 10/);
      await window.press('ArrowRight');
      await shows('.sentence', /Swap 45 and 10/);
      assert.equal(await row(), 'The row: 10, 45, 41, 33');
      assert.deepEqual(await window.webview.locator('.count b').allInnerTexts(), ['1', '2']);
      await window.press('ArrowLeft');
      await eventually(async () => assert.equal(await row(), 'The row: 45, 10, 41, 33'));
      await window.webview.getByRole('slider', { name: 'Step' }).fill('4');
      await shows('.sentence', /Swap 45 and 41/);
      await button('Play').press('+');
      await shows('.pace', /^4 steps/);
      await window.press('Space');
      await shows('.sentence', /^Sorted/);
      assert.equal(await row(), 'The row: 10, 33, 41, 45');
    });

    it('shows the loss of stability, changes algorithm, and opens as text', async () => {
      await window.open('ties.txt', '«2\n2\n1»');
      await run('riffle.trace', { algorithm: 'selection', stable: false });
      await button('Last step').click();
      await shows('.sentence', /2₂ now stands before 2₁/);
      assert.equal(await row(), 'The row: 1, 2 (tie 2), 2 (tie 1)');
      await window.webview.getByLabel('Algorithm').selectOption('merge');
      await shows('h1', /Merge sort/);
      await button('Open as Text').click();
      await eventually(async () => assert.match((await window.text()) ?? '', /^\[2₁\] \[1 2₂\]$/m));
    });

    it('runs binary and linear search side by side, on a sample when nothing is selected', async () => {
      await run('riffle.trace', { search: '83' });
      await shows('.notes', /sample/);
      await button('Last step').click();
      assert.deepEqual(await window.webview.locator('.count b').allInnerTexts(), ['4', '14']);
      await window.webview.getByLabel('Look for').fill('many');
      await window.press('Enter');
      await shows('.problem', /"many" cannot be read.* by number/);
    });

    it('shows markup as text, and its policy lets nothing load', async () => {
      await window.open('markup.txt', `«${MARKUP}\n<b>a</b>»`);
      await run('riffle.trace', {});
      await shows('.card .label', /^<img src=x onerror=/);
      assert.equal(await window.webview.locator('img, .card b').count(), 0);
      const policy = await window.webview.locator('meta[http-equiv]').getAttribute('content');
      assert.match(policy, /^default-src 'none';/);
      assert.doesNotMatch(policy, /unsafe|https?:|\*/);
    });

    it('moves its bars without animation when motion is reduced', async () => {
      const duration = () =>
        window.webview
          .locator('.card')
          .first()
          .evaluate((card) => getComputedStyle(card).transitionDuration);
      await run('riffle.trace', {});
      assert.match(await duration(), /^0\.28s/);
      await window.evaluate((vscode) =>
        vscode.workspace.getConfiguration().update('workbench.reduceMotion', 'on', true),
      );
      await eventually(async () => assert.equal(await duration(), '0s'));
    });
  });

  describe('the comparison', () => {
    it('says what each algorithm did, and sorts with the row that is chosen', async () => {
      await window.open('compare.txt', 'top\n«2 a\n2 b\n1.5 c»\nend');
      await run('riffle.compareAlgorithms', { by: 'number' });
      const selection = window.webview.getByRole('row', { name: /Selection sort/ });
      assert.match(await selection.innerText(), /s\s+3\s+2\s+reordered/);
      await shows('.left-out', /Counting sort\s+.*needs whole numbers/);
      await selection.getByRole('cell').first().click();
      await eventually(async () =>
        assert.equal(await documentText('compare.txt'), 'top\n1.5 c\n2 a\n2 b\nend'),
      );
      await button('Sort with Heapsort').press('Enter');
      await shows('.problem', /text has changed/);
      await button('Watch Heapsort').click();
      await window.tab('Riffle: Trace').waitFor();
      await shows('h1', /Heapsort/);
    });

    it('can be cancelled', async () => {
      const lines = Array.from({ length: 20_000 }, (_, i) => `${'同'.repeat(20)}${(i * 7919) % 20_000}`);
      await window.open('slow.txt', `«${lines.join('\n')}»`);
      await window.palette('Riffle: Compare Algorithms');
      await window.message('Comparing algorithms', 'Cancel');
      await window.status('Cancelled');
      assert.equal(await window.tab('Riffle: Algorithms').count(), 0);
    });
  });

  describe('the ranges', () => {
    const selectedLine = () =>
      window.evaluate(({ window }) =>
        window.visibleTextEditors[0].document.getText(window.visibleTextEditors[0].selection),
      );
    const labels = () => window.webview.locator('.tick').allInnerTexts();

    /** A point of the lanes, as fractions of their width and height. */
    async function at(x, y) {
      const lanes = window.webview.locator('.band.lanes');
      await window.webview.locator('.tick').first().waitFor();
      const box = await lanes.boundingBox();
      return [box.x + x * box.width, box.y + y * box.height] as const;
    }

    it('show the source line under the pointer, and a click goes to it', async () => {
      await window.open('ports.txt', `ports\n«0-40\n20-60 # ${MARKUP}\n80-100»`);
      await window.palette('Riffle: Show Ranges as a Picture');
      await window.page.mouse.move(...(await at(0.5, 0.75)));
      await shows('.tip', /Line 3\s+20-60 # <img src=x/);
      await window.page.mouse.click(...(await at(0.9, 0.25)));
      await eventually(async () => assert.equal(await selectedLine(), '80-100'));
      assert.match(await window.webview.getByRole('application').getAttribute('aria-label'), /2 when merged/);
    });

    it('have an axis in their own notation, for each group', async () => {
      await window.open('hosts.txt', '10.0.0.0/24\n10.0.2.0/23\n2001:db8::/48\n');
      await run('riffle.showRanges', {});
      await eventually(async () => assert.ok((await labels()).includes('10.0.2.0')));
      await window.webview.getByLabel('Group').selectOption({ index: 1 });
      await eventually(async () => assert.ok((await labels()).includes('2001:db8::')));
    });

    it('follow a change of theme, though they are drawn on a canvas', async () => {
      const pixels = () =>
        window.webview.locator('.merged canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
      await run('riffle.showRanges', {});
      await at(0, 0);
      const dark = await pixels();
      await window.theme('light');
      await eventually(async () => assert.ok((await pixels()) !== dark));
    });

    it('are a sample where the document holds none', async () => {
      await window.open('prose.txt', 'Some words\nand some more\n');
      await run('riffle.showRanges', {});
      await shows('.notes', /sample.*could not be read as ranges/);
    });

    it('can be 100,000, to zoom into and walk by keyboard', async () => {
      const lines = Array.from({ length: 100_000 }, (_, i) => `${10 * i}-${10 * i + (i % 90)}`);
      await window.open('many.txt', lines.join('\n'));
      await run('riffle.showRanges', {});
      await shows('.band-title', /100,000/);
      await window.webview.getByRole('application').press('End');
      await window.press('ArrowLeft', ...Array(12).fill('+'), 'Enter');
      await eventually(async () => assert.equal(await selectedLine(), lines.at(-2)));
      await eventually(async () => assert.ok((await labels()).includes('999900')));
    });
  });
});

describe('the pictures, from the web worker extension host', () => {
  const window = useWindow({ web: true });

  it('load their page and step', async () => {
    await window.open('web.txt', '«b\nc\na»');
    await window.evaluate((vscode) => vscode.commands.executeCommand('riffle.trace', {}));
    await window.webview.getByRole('button', { name: 'Last step' }).click();
    assert.equal(await window.webview.getByRole('img').getAttribute('aria-label'), 'The row: a, b, c');
  });
});
