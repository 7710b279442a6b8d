// Makes a fresh clone ready. Runs before any package is installed, so it may require none.
const fs = require('node:fs');
const path = require('node:path');
const { npm } = require('./programs');
const { root } = require('./project');

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(root, ...parts), 'utf8'));

function isInstalled(folder, version) {
  return fs.existsSync(path.join(root, folder)) && readJson(folder, 'package.json').version === version;
}

/** Installs the npm packages, unless they are there in the versions of the lock file. */
function installPackages() {
  const { packages } = readJson('package-lock.json');
  const folders = Object.keys(packages[''].devDependencies).map((name) => `node_modules/${name}`);
  if (folders.every((folder) => isInstalled(folder, packages[folder].version))) return;
  console.error('Installing npm packages…');
  // As `prepare` this inherits the flags of the npm that called it, such as --global.
  npm(['ci', '--include=dev', '--ignore-scripts', '--global=false', '--dry-run=false'], { stdio: 'pipe' });
}

module.exports = { installPackages };
