import type { BrowserContextOptions } from 'playwright-core';
import { openPage } from '../../scripts/lib/chromium';
import { removeFolder, root, scratchFolder, writeFiles } from '../../scripts/lib/project';
import { startServer } from '../../scripts/lib/vscode-server';
import { listenForBridge } from './bridge';
import { PATIENCE_MS } from './eventually';
import { Window } from './window';

interface LaunchOptions {
  /** The workspace's files, by name. */
  files?: Record<string, string | Uint8Array>;
  settings?: Record<string, unknown>;
  /** A package to install, in place of the checkout's build. */
  vsix?: string;
  /** The folders of further extensions. */
  extensions?: string[];
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  /** Runs the `browser` entry in the web worker extension host. */
  web?: boolean;
  browser?: BrowserContextOptions;
}

const START_LIMIT_MS = 180_000;

/** Connects `window` to a new VS Code with Riffle loaded. Whatever needs ending is pushed to `endings`. */
async function launch(window: Window, options: LaunchOptions, endings: (() => unknown)[]) {
  const { files = {}, settings, vsix, extensions = [], restricted, web } = options;
  const folder = scratchFolder();
  endings.push(() => removeFolder(folder));
  writeFiles(folder, files);

  const bridge = listenForBridge();
  endings.push(bridge.close);
  const server = await startServer({
    settings: {
      'security.workspace.trust.startupPrompt': 'never',
      'workbench.colorTheme': 'Default Dark Modern',
      ...settings,
    },
    extensions: [bridge.extension, ...extensions, ...(vsix ? [vsix] : [])],
    restricted,
    web,
    env: bridge.env,
  });
  endings.push(server.stop);
  const { page, close } = await openPage(options.browser);
  endings.push(close);

  page.setDefaultTimeout(PATIENCE_MS);
  const paths = vsix ? {} : { extensionDevelopmentPath: root };
  await page.goto(server.address(folder, paths), { timeout: START_LIMIT_MS });
  Object.assign(window, { page, folder, evaluate: await bridge.connected });
}

/** A window for one piece of work, outside mocha. */
export async function withWindow<Result>(options: LaunchOptions, work: (window: Window) => Promise<Result>) {
  const window = new Window();
  const endings: (() => unknown)[] = [];
  try {
    await launch(window, options, endings);
    return await work(window);
  } finally {
    for (const end of endings.reverse()) await end();
  }
}

/** One window for the tests of a `describe`. It is tidied after each test, and pictured after a failure. */
export function useWindow(options: LaunchOptions = {}) {
  const window = new Window();
  const endings: (() => unknown)[] = [];
  before('start VS Code', function () {
    this.timeout(START_LIMIT_MS);
    return launch(window, options, endings);
  });
  afterEach('tidy the window', async function () {
    if (this.currentTest.state === 'failed') {
      console.log(`      see ${await window.screenshot(`failed ${this.currentTest.title}`)}`);
    }
    await window.reset();
  });
  after('end VS Code', async () => {
    for (const end of endings.reverse()) await end();
  });
  return window;
}
