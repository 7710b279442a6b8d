// Writes the VSIX into the project's root, or to the path given: npm run package [-- FILE]
const { main, node } = require('./lib/programs');
const { root } = require('./lib/project');

main(async () => {
  node(['scripts/build.js']);
  await require('@vscode/vsce').createVSIX({
    cwd: root,
    packagePath: process.argv[2],
    // VS Code shows only pictures and links that are on the web, so the README would be broken there.
    readmePath: 'media/extension-page.md',
    dependencies: false,
    allowMissingRepository: true,
  });
});
