// The grammars that are WebAssembly ship as they are, beside the bundles.
const fs = require('node:fs');
const path = require('node:path');
const files = require('../../src/core/syntax/grammar-files.json');
const { root } = require('./project');

/** Fills dist/grammars, and returns the paths of the originals from the root. */
function copyGrammars() {
  const folder = path.join(root, 'dist/grammars');
  fs.mkdirSync(folder, { recursive: true });
  return Object.values(files).map((file) => {
    const original = `node_modules/${file}`;
    fs.copyFileSync(path.join(root, original), path.join(folder, path.basename(file)));
    return original;
  });
}

module.exports = { copyGrammars };
