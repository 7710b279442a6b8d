// Opens VS Code with Riffle loaded, on a scratch copy of the samples: npm start [-- --server]
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { installPackages } = require('./lib/packages');
const { findOnPath, main, node, run } = require('./lib/programs');
const { cache, removeFolder, root } = require('./lib/project');
const { startServer } = require('./lib/vscode-server');

const samples = path.join(cache, 'samples');
const welcome = path.join(root, 'scripts/welcome');

function prepare() {
  installPackages();
  node(['esbuild.js', '--sourcemap']);
  removeFolder(samples);
  fs.cpSync(path.join(root, 'media/samples'), samples, { recursive: true });
}

async function serve() {
  const server = await startServer({ extensions: [welcome] });
  const address = server.address(samples, { extensionDevelopmentPath: root });
  console.log(`\nOpen VS Code with Riffle in your browser. Ctrl+C here ends it.\n\n${address}\n`);
  await server.ended;
  throw new Error('The VS Code server has ended.');
}

main(async () => {
  const { values } = parseArgs({
    options: { server: { type: 'boolean' }, 'prepare-only': { type: 'boolean' } },
  });
  prepare();
  // For F5, where the debugger opens the window.
  if (values['prepare-only']) return;
  const desktop = !values.server && findOnPath('code');
  const extensions = [root, welcome].map((folder) => `--extensionDevelopmentPath=${folder}`);
  if (desktop) run(desktop, ['--new-window', ...extensions, samples]);
  else await serve();
});
