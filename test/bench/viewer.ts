// The viewer, timed in a window: its first screen, jumps by the scroll bar, and the extension host's memory.
import fs from 'node:fs';
import { withWindow } from '../support/launch';
import type { Window } from '../support/window';
import { generated } from './inputs';
import { shell } from './measure';

/** 30 MB and 3 GB: the inputs of the rows `editor` and `large`. */
const LINE_COUNTS = [1e6, 1e8];
/** A new window keeps both cores busy for this long. */
const SETTLING_MS = 8000;
/** Fractions of the scroll bar, each far from the one before. */
const JUMPS = [0.5, 0.9, 0.2, 0.7, 0.1, 0.99, 0.4, 0.8, 0.3];
const COUNTING_LIMIT_MS = 120_000;

export async function describeViewer() {
  const rows = [];
  for (const count of LINE_COUNTS) {
    const file = generated('words', count);
    shell('cat "$1" > /dev/null', file);
    const size = `${(fs.statSync(file).size / 2 ** 20).toFixed(0)} MB`;
    rows.push([size, ...(await withWindow({}, (window) => measureViewer(window, file, count)))]);
  }
  const header = ['Viewer', 'First screen', 'Median jump', 'Slowest jump', 'Lines counted', 'Added memory'];
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The first screen includes activation. The jumps start at once, while lines are being counted. */
async function measureViewer(window: Window, file: string, lines: number) {
  await window.page.waitForTimeout(SETTLING_MS);
  const idleBytes = await window.evaluate(() => process.memoryUsage.rss());
  const started = Date.now();
  await window.evaluate(
    (vscode, file) => vscode.commands.executeCommand('riffle.view', vscode.Uri.file(file)),
    file,
  );
  const firstScreen = (await window.webview.locator('.grid').evaluate(firstRowsPainted)) - started;
  const counted = window.webview
    .getByText(`${lines.toLocaleString('en')} lines`)
    .waitFor({ timeout: COUNTING_LIMIT_MS })
    .then(() => Date.now() - started);
  const jumps = [];
  for (const fraction of JUMPS) jumps.push(await timeJump(window, fraction));
  jumps.sort((a, b) => a - b);
  const times = [firstScreen, jumps[jumps.length >> 1], jumps.at(-1), await counted];
  const peakBytes = await window.evaluate(() => 1024 * process.resourceUsage().maxRSS);
  return [
    ...times.map((time) => `${time.toFixed(0)} ms`),
    `${((peakBytes - idleBytes) / 2 ** 20).toFixed(0)} MB`,
  ];
}

/** Runs in the page. Gives the time of the first frame that has rows, or of the next if they are there already. */
async function firstRowsPainted(grid: Element) {
  do await new Promise(requestAnimationFrame);
  while (!grid.querySelector('[role=gridcell]'));
  return Date.now();
}

/** From the press on the scroll bar to the frame that has other rows, by the page's own clock. */
async function timeJump(window: Window, fraction: number) {
  const bar = window.webview.locator('.scroll-bar');
  const { x, y, width, height } = await bar.boundingBox();
  const timer = await bar.evaluateHandle((bar) => ({
    elapsed: new Promise<number>((resolve) => {
      const before = document.querySelector('[role=gridcell]').textContent;
      bar.addEventListener(
        'pointerdown',
        async ({ timeStamp }) => {
          do await new Promise(requestAnimationFrame);
          while (document.querySelector('[role=gridcell]').textContent === before);
          resolve(performance.now() - timeStamp);
        },
        { once: true },
      );
    }),
  }));
  await window.page.mouse.click(x + width / 2, y + fraction * height);
  return timer.evaluate(({ elapsed }) => elapsed);
}
