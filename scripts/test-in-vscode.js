// Runs mocha files inside VS Code's extension host: test-in-vscode.js --host HOST [--grep PATTERN] FILE...
const path = require('node:path');
const { format, parseArgs } = require('node:util');
const esbuild = require('esbuild');
const { openPage } = require('./lib/chromium');
const { main } = require('./lib/programs');
const { cache, removeFolder, root, scratchFolder } = require('./lib/project');
const { startServer } = require('./lib/vscode-server');

/** Longer than any test's own timeout: after this much silence the extension host is stuck or gone. */
const SILENCE_LIMIT_MS = 180_000;

/** What the server says of the native modules and the network that it goes without. */
const HARMLESS =
  /spdlog|watchdog|vsda|ripgrep|Service ?Worker|builtin extensions|^Creati(ng|on) |^Resolv|^ChatSession/;

const FOR_WEB_WORKER = {
  platform: 'browser',
  external: ['vscode'],
  alias: { mocha: 'mocha/mocha.js', 'node:assert/strict': './test/support/web/assert.js' },
  inject: [path.join(root, 'test/support/web/process.ts')],
};

/** Bundles the files into the module that VS Code asks for: one that exports `run()`. */
async function bundleSuite(files, grep, host) {
  const outfile = path.join(cache, 'suites', `${host}.js`);
  const loads = files.map((file) => `require(${JSON.stringify(path.resolve(file))});`).join('\n');
  await esbuild.build({
    stdin: {
      contents: `const { runSuite } = require('./test/support/suite');
        exports.run = () => runSuite(() => { ${loads} }, ${JSON.stringify({ grep, web: host === 'browser' })});`,
      resolveDir: root,
    },
    outfile,
    bundle: true,
    format: 'cjs',
    loader: { '.jsonl': 'text' },
    logLevel: 'error',
    ...(host === 'browser' ? FOR_WEB_WORKER : { platform: 'node', external: ['vscode', 'mocha'] }),
  });
  return outfile;
}

/** Prints what the suite logs, and resolves to its exit code. */
async function followSuite(page, address) {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const watchdog = setTimeout(() => {
    console.error('The extension host stopped answering.');
    finish(1);
  }, SILENCE_LIMIT_MS).unref();
  await page.exposeFunction('codeAutomationExit', finish);
  await page.exposeFunction('codeAutomationLog', (_level, args) => {
    watchdog.refresh();
    const message = format(...args);
    if (!HARMLESS.test(message)) console.log(message);
  });
  await page.goto(address);
  return finished;
}

async function runOnServer(suite, folder, web) {
  const server = await startServer({ web });
  const browser = await openPage();
  try {
    const paths = { extensionDevelopmentPath: root, extensionTestsPath: suite };
    return await followSuite(browser.page, server.address(folder, paths));
  } finally {
    await browser.close();
    server.stop();
  }
}

const HOSTS = {
  server: (suite, folder) => runOnServer(suite, folder, false),
  browser: (suite, folder) => runOnServer(suite, folder, true),
  desktop: (suite, folder) =>
    require('@vscode/test-electron').runTests({
      version: process.env.VSCODE_VERSION,
      cachePath: path.join(cache, 'vscode-desktop'),
      extensionDevelopmentPath: root,
      extensionTestsPath: suite,
      launchArgs: [folder, '--disable-extensions'],
    }),
};

main(async () => {
  const { values, positionals } = parseArgs({
    options: { host: { type: 'string' }, grep: { type: 'string' } },
    allowPositionals: true,
  });
  const suite = await bundleSuite(positionals, values.grep, values.host);
  const folder = scratchFolder();
  process.on('exit', () => removeFolder(folder));
  process.exitCode = await HOSTS[values.host](suite, folder);
});
