// Builds, then runs test/bench/run.ts with this script's arguments.
const { installPackages } = require('./lib/packages');
const { main, node } = require('./lib/programs');

main(() => {
  installPackages();
  node(['esbuild.js']);
  node(['--require', 'tsx/cjs', 'test/bench/run.ts', ...process.argv.slice(2)]);
});
