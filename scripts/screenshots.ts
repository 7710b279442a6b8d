// Takes the pictures of the README and the docs from the packaged extension: npm run screenshots -- [NAME]...
import fs from 'node:fs';
import path from 'node:path';
import { withWindow } from '../test/support/launch';
import { joined, seeded } from '../test/support/lines';
import type { Window } from '../test/support/window';
import { main, node } from './lib/programs';
import { cache, root } from './lib/project';

/** Longer than any transition of VS Code's or of the pictures'. */
const SETTLING_MS = 1000;
const SORT_LIMIT_MS = 120_000;

/** A quick pick takes a share of the window's height, so the window is tall, and each picture is its top. */
const VIEWPORT = { width: 1100, height: 860 };

const SETTINGS = {
  'window.title': '${activeEditorShort}',
  'workbench.activityBar.location': 'hidden',
  'workbench.statusBar.visible': false,
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.occurrencesHighlight': 'off',
  'editor.renderWhitespace': 'none',
};

const PROGRAM = `export const options = {
  timeout: 30_000,
  // Doubles each time
  backoff: { first: 100, most: 5000 },
  «»retries: 3,
  agent: 'shop/2.1',
  ...overrides,
  signal,
  cache: false
};
`;

const PLANETS = `planet,km,rings
Mercury,«»4879,no
Venus,12104,no
Earth,12756,no
Mars,6792,no
Jupiter,142984,yes
Saturn,120536,yes
Uranus,51118,yes
Neptune,49528,yes
`;

const NUMBERS = [45, 10, 41, 33, 86, 72, 57, 24, 33, 68, 75, 91, 18, 57, 83, 29];

function orders() {
  const { below, pick } = seeded(7);
  const rows = Array.from({ length: 2_000_000 }, (_, i) => [
    1_000_001 + i,
    new Date(Date.UTC(2025, 0, 1 + below(365))).toISOString().slice(0, 10),
    pick(['Lisbon', 'Kraków', 'Nairobi', 'Osaka', 'Montréal', 'São Paulo', 'Auckland', 'Reykjavík']),
    pick(['Desk lamp', 'Kettle', '"Chair, oak"', 'Notebook', 'Backpack', 'Headphones', 'Umbrella']),
    1 + below(24),
    (below(5_000_000) / 100).toFixed(2),
  ]);
  return joined(['order,date,city,product,quantity,total', ...rows.map(String)]);
}

const BOOKINGS = `09:00-10:30
09:30-11:15
10:00-11:30
10:45-12:00
13:15-14:30
13:45-15:00
14:30-15:45
17:00-18:15
`;

interface Scene {
  readonly height: number;
  /** The window is only as tall as the picture, since its bottom matters too. */
  readonly isWhole?: boolean;
  /** For something that shows only briefly. */
  readonly waitMs?: number;
  arrange(window: Window): Promise<void>;
}

const SCENES: Record<string, Scene> = {
  code: {
    height: 270,
    waitMs: 200,
    async arrange(window) {
      await window.open('before.js', PROGRAM);
      await window.evaluate((vscode) => vscode.commands.executeCommand('workbench.action.newGroupRight'));
      await window.open('after.js', PROGRAM);
      await window.press('ControlOrMeta+K', 'A');
      await window.tab('after.js').and(window.page.locator('.dirty')).waitFor();
    },
  },
  picker: {
    height: 390,
    async arrange(window) {
      await window.open('planets.csv', PLANETS);
      await window.press('ControlOrMeta+K', 'L');
      await window.quickPickRows.first().waitFor();
    },
  },
  trace: {
    height: 714,
    async arrange(window) {
      await window.open('numbers.txt', `«${NUMBERS.join('\n')}»`);
      await window.palette('Riffle: Watch an Algorithm…');
      await window.pick(/^Merge sort/);
      await widenPicture(window);
      await window.webview.getByRole('slider', { name: 'Step' }).fill('124');
      await window.webview.locator('h1').click();
    },
  },
  ranges: {
    height: 410,
    async arrange(window) {
      await window.open('bookings.txt', BOOKINGS);
      await window.palette('Riffle: Show Ranges as a Picture');
      await widenPicture(window);
      await window.webview.getByRole('application').focus();
      await window.press('Home', ...Array(5).fill('ArrowRight'), 'Enter');
    },
  },
  viewer: {
    height: 440,
    isWhole: true,
    async arrange(window) {
      const file = path.join(window.folder, 'orders.csv');
      fs.writeFileSync(file, orders());
      await window.evaluate(
        (vscode, file) => vscode.commands.executeCommand('riffle.view', vscode.Uri.file(file)),
        file,
      );
      await window.webview.getByRole('columnheader', { name: 'total' }).click();
      await window.tab('orders.sorted.csv').waitFor({ timeout: SORT_LIMIT_MS });
      await window.webview.getByText('2,000,001 lines').waitFor();
      await window.webview.getByRole('textbox').fill('19999.95 .. 20000.05');
      await window.press('Enter');
      await window.webview.getByText('Matching rows').waitFor();
    },
  },
};

async function widenPicture(window: Window) {
  await window.webview.locator('h1').waitFor();
  await window.evaluate((vscode) =>
    vscode.commands.executeCommand('vscode.setEditorLayout', {
      orientation: 0,
      groups: [{ size: 0.22 }, { size: 0.78 }],
    }),
  );
  await window.page.waitForTimeout(SETTLING_MS);
}

main(async () => {
  const chosen = process.argv.slice(2);
  const vsix = path.join(cache, 'pictured.vsix');
  node(['scripts/package.js', vsix], { stdio: 'pipe' });
  const options = { vsix, settings: SETTINGS, browser: { viewport: VIEWPORT, deviceScaleFactor: 2 } };
  await withWindow(options, async (window) => {
    await window.evaluate((vscode) => vscode.commands.executeCommand('workbench.action.closeSidebar'));
    for (const [name, { height, isWhole, waitMs = SETTLING_MS, arrange }] of Object.entries(SCENES)) {
      if (chosen.length > 0 && !chosen.includes(name)) continue;
      await window.page.setViewportSize(isWhole ? { ...VIEWPORT, height } : VIEWPORT);
      const file = `media/screenshots/${name}.png`;
      await arrange(window);
      await window.page.mouse.move(0, 0);
      await window.page.waitForTimeout(waitMs);
      await window.page.screenshot({
        path: path.join(root, file),
        clip: { ...VIEWPORT, x: 0, y: 0, height },
      });
      console.log(file);
      await window.reset();
    }
  });
});
