// The browser that shows the VS Code server's window.
const fs = require('node:fs');
const path = require('node:path');
const { findOnPath, installSystemPackages } = require('./programs');

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Also stops what a page's routes do not see: service workers and the browser's own requests.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Where macOS and Windows keep a browser that is not on PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.ProgramFiles, process.env['ProgramFiles(x86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => [
      path.join(folder, 'Google/Chrome/Application/chrome.exe'),
      path.join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
];

function findChromium() {
  return (
    process.env.CHROME_PATH ??
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge') ??
    USUAL_PLACES.find((file) => fs.existsSync(file))
  );
}

/** Installs Chromium if there is none and that takes no one's password, else says how to get it. */
function installChromium() {
  if (findChromium() || installSystemPackages('chromium', 'fonts-dejavu-core')) return;
  throw new Error(
    'These tests need Chromium, Chrome or Edge. Install one (on Debian: sudo apt-get install chromium), ' +
      'or set CHROME_PATH to its executable.',
  );
}

/** A page in a new headless browser that can reach nothing but 127.0.0.1. */
async function openPage(contextOptions) {
  installChromium();
  const { chromium } = require('playwright-core');
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...contextOptions,
  });
  await context.route(
    (url) => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  return { page: await context.newPage(), close: () => browser.close() };
}

module.exports = { installChromium, openPage };
