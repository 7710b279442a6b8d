// Node for Windows, under Wine.
const fs = require('node:fs');
const path = require('node:path');
const { findOnPath, installFromCondaForge, installSystemPackages, run } = require('./programs');
const { cache, removeFolder, scratchFolder } = require('./project');

/** The oldest Node that Riffle supports. */
const NODE = ['--platform', 'win-64', '--no-deps', 'nodejs=20'];
/** Wine's server ends this long after its last program, even if these tests are killed. */
const IDLE_SECONDS = 60;

function installWine() {
  if (findOnPath('wine')) return true;
  return process.arch === 'x64' && installSystemPackages('wine', 'wine64');
}

function installWindowsNode() {
  const program = process.env.WINDOWS_NODE ?? path.join(cache, 'windows-node/node.exe');
  if (process.env.WINDOWS_NODE || fs.existsSync(program)) return program;
  return installFromCondaForge(path.dirname(program), ...NODE) ? program : undefined;
}

/** Installs what it can. Gives the `env` under which the tests start the command in Wine, or says what is `missing`. */
function startWine() {
  const node = installWindowsNode();
  if (!node)
    return {
      missing: 'there is no Node for Windows. Set WINDOWS_NODE to a node.exe, or install micromamba.',
    };
  if (!installWine())
    return { missing: 'Wine is not installed. On Debian: sudo apt-get install wine wine64' };
  // Not in .cache: it holds a link to the root folder, which tools that walk the project would follow.
  const prefix = scratchFolder();
  // Without the overrides Wine offers to download .NET and a browser.
  const env = {
    WINDOWS_NODE: node,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  };
  // Wine's services start now, or they would inherit the pipes of a test and hold them open.
  const options = { stdio: 'ignore', env: { ...process.env, ...env } };
  run('wineserver', [`-p${IDLE_SECONDS}`], options);
  run('wine', ['winecfg', '-v', 'win10'], options);
  return {
    env,
    stop() {
      run('wineserver', ['-k'], options);
      removeFolder(prefix);
    },
  };
}

module.exports = { startWine };
