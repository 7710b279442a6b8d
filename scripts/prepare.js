// What npm runs before it packs or links the project: the build, and a repair for one kind of install.
const fs = require('node:fs');
const path = require('node:path');
const { main, node, npm } = require('./lib/programs');
const { root } = require('./lib/project');
const { name } = require('../package.json');

/**
 * For `npm install --global git+URL`, npm clones into its cache and installs there, still with --global.
 * That links the package's place to the clone, so the package is unpacked into a folder about to be deleted.
 */
function unlinkTemporaryClone() {
  const { npm_config_global: isGlobal, npm_config_cache: npmCache } = process.env;
  if (isGlobal !== 'true' || !root.startsWith(path.join(fs.realpathSync(npmCache), '_cacache'))) return;
  const place = path.join(npm(['root', '--global'], { stdio: 'pipe' }).trim(), name);
  if (!fs.existsSync(place) || fs.realpathSync(place) !== root) return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}

main(() => {
  node(['scripts/build.js']);
  unlinkTemporaryClone();
});
