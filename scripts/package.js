// Writes the VSIX into the project's root, or to the path given: npm run package [-- FILE]
const fs = require('node:fs');
const path = require('node:path');
const { main, node } = require('./lib/programs');
const { root, writeFiles } = require('./lib/project');

const README = 'dist/README.md';

/** VS Code's extension page shows no picture from a relative path, so each goes into the page itself. */
function withPicturesInside(markdown) {
  return markdown.replace(
    /\]\((media\/[^)]+\.png)\)/g,
    (_link, file) => `](data:image/png;base64,${fs.readFileSync(path.join(root, file), 'base64')})`,
  );
}

main(async () => {
  node(['scripts/build.js']);
  writeFiles(root, { [README]: withPicturesInside(fs.readFileSync(path.join(root, 'README.md'), 'utf8')) });
  const hasRepository = 'repository' in require('../package.json');
  await require('@vscode/vsce').createVSIX({
    cwd: root,
    packagePath: process.argv[2],
    readmePath: README,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: hasRepository,
  });
});
