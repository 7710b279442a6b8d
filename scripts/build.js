// Writes dist/ anew, as it is shipped: the bundles of esbuild.js and the library's declarations.
const path = require('node:path');
const { installPackages } = require('./lib/packages');
const { main, node } = require('./lib/programs');
const { removeFolder, root } = require('./lib/project');

main(() => {
  installPackages();
  removeFolder(path.join(root, 'dist'));
  node(['esbuild.js']);
  require('./lib/declarations').writeDeclarations();
});
