// A real VS Code that needs only the npm registry: the server inside the package code-server.
const { spawn, spawnSync } = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { installFromCondaForge, isWindows, npm, run } = require('./programs');
const { cache, removeFolder, scratchFolder, writeFiles } = require('./project');

/** Holds VS Code 1.100, the oldest that Riffle supports. From 4.103 on the package needs Node 22. */
const VERSION = '4.100.3';

const home = path.join(cache, 'vscode-server');
/** Another server to use: the folder into which conda-forge's code-server was installed. It has its own Node. */
const other = process.env.VSCODE_SERVER;
const vscode = path.join(
  other ? path.join(other, 'share') : path.join(home, 'node_modules'),
  'code-server/lib/vscode',
);
const runtime = other ? path.join(other, 'bin/node') : process.execPath;
/** VS Code's own entry: that of code-server needs a native module. */
const entry = path.join(vscode, 'out/server-main.js');

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'files.autoSave': 'off',
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

/** A server ignores `extensionDevelopmentKind`; this setting is what moves an extension to the web worker. */
const IN_WEB_WORKER = { 'remote.extensionKind': { 'riffle.riffle-sort': ['web'] } };

function installServer() {
  // Written last, so that an install that was cut short is done again.
  const stamp = path.join(home, `installed-${VERSION}`);
  if (other || fs.existsSync(stamp)) return;
  console.log('Installing the VS Code server into .cache…');
  writeFiles(home, { 'package.json': JSON.stringify({ dependencies: { 'code-server': VERSION } }) });
  for (const folder of [home, vscode]) {
    npm(['install', '--prefix', folder, '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      cwd: folder,
      stdio: 'pipe',
    });
  }
  fs.writeFileSync(stamp, '');
}

/** The newest server that conda-forge has, as a value for VSCODE_SERVER; undefined without micromamba. */
function installCurrentServer() {
  const folder = path.join(cache, 'vscode-current');
  const isInstalled = fs.existsSync(path.join(folder, 'bin/code-server'));
  return isInstalled || installFromCondaForge(folder, 'code-server') ? folder : undefined;
}

/** Ends the server together with the extension hosts that it started. */
function endProcessTree({ pid }) {
  if (isWindows) return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

function portOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      if (output.includes('Web UI available')) resolve(/listening on (\d+)/.exec(output)[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('error', reject);
    server.on('exit', () => reject(new Error(`The VS Code server did not start.\n${output}`)));
  });
}

/**
 * Starts a server with a clean profile, on loopback and behind a token. It ends with this process at the latest.
 * `extensions` are VSIX files or folders; `restricted` leaves workspace trust on; `web` runs the `browser` entry.
 */
async function startServer({ settings, extensions = [], restricted, web, env: extraEnv } = {}) {
  installServer();
  const profile = scratchFolder();
  const env = { ...process.env, ...extraEnv, EXTENSIONS_GALLERY: '{}' };
  const command = [entry, '--server-data-dir', profile, '--accept-server-license-terms'];
  writeFiles(profile, {
    'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...(web && IN_WEB_WORKER), ...settings }),
  });
  for (const source of extensions) {
    if (source.endsWith('.vsix'))
      run(runtime, [...command, '--install-extension', source], { env, stdio: 'pipe' });
    else fs.cpSync(source, path.join(profile, 'extensions', path.basename(source)), { recursive: true });
  }

  const token = randomUUID();
  command.push('--host', '127.0.0.1', '--port', '0', '--connection-token', token, '--telemetry-level', 'off');
  if (!restricted) command.push('--disable-workspace-trust');
  const server = spawn(runtime, command, {
    env,
    detached: !isWindows,
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  // A signal would end this process without its exit handlers, and leave the detached server running.
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const exit = () => process.exit(130);
  const stop = () => {
    process.off('exit', stop);
    for (const signal of signals) process.off(signal, exit);
    endProcessTree(server);
    removeFolder(profile);
  };
  process.on('exit', stop);
  for (const signal of signals) process.on(signal, exit);

  const authority = `127.0.0.1:${await portOf(server)}`;
  return {
    stop,
    ended: once(server, 'exit'),
    /** The address of a window on a folder. `paths` go into VS Code's start-up payload. */
    address(folder, paths) {
      const uris = Object.entries(paths).map(([name, file]) => [
        name,
        `vscode-remote://${authority}${pathToFileURL(file).pathname}`,
      ]);
      const query = new URLSearchParams({
        tkn: token,
        folder: decodeURIComponent(pathToFileURL(folder).pathname),
        payload: JSON.stringify([...uris, ['skipWelcome', 'true']]),
      });
      return `http://${authority}/?${query}`;
    },
  };
}

module.exports = { installCurrentServer, installServer, startServer };
