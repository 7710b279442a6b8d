// Runs the command on a few samples and saves its bytecode, for src/cli/load.ts. A script of its own, since
// the command takes over the process's signals and exit code.
const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { main } = require('./programs');
const { removeFolder, root, scratchFolder } = require('./project');

const RUNS = [
  ['sort', 'guests.txt'],
  ['sort', '--by', 'auto', 'versions.txt'],
  ['sort', '--key', '2:number', 'planets.csv'],
  ['ranges', 'merge', 'ports.txt'],
];

main(async () => {
  const dist = path.join(root, 'dist');
  const scratch = scratchFolder();
  // V8 would take old bytecode for any source of the same length.
  for (const name of fs.readdirSync(dist)) if (name.endsWith('.bytecode')) fs.rmSync(path.join(dist, name));
  try {
    const loader = path.join(scratch, 'load.js');
    buildSync({ entryPoints: [path.join(root, 'src/cli/load.ts')], format: 'cjs', outfile: loader });
    const command = require(loader).loadCommand(dist);
    process.chdir(path.join(root, 'media/samples'));
    for (const args of RUNS) {
      await command.main(['node', 'riffle', ...args, '--quiet', '--output', path.join(scratch, 'out')]);
    }
    command.saveBytecode();
  } finally {
    removeFolder(scratch);
  }
});
