// Runs the command on a few samples, and saves its bytecode and its workers', for src/bytecode.ts. A script of its
// own, since the command takes over the process's signals and exit code.
const fs = require('node:fs');
const path = require('node:path');
const threads = require('node:worker_threads');
const { buildSync } = require('esbuild');
const { main } = require('./programs');
const { removeFolder, root, scratchFolder } = require('./project');

const RUNS = [
  ['sort', 'guests.txt'],
  ['sort', '--by', 'auto', 'versions.txt'],
  ['sort', '--key', '2:number', 'planets.csv'],
  ['ranges', 'merge', 'ports.txt'],
  // A pattern is always run by a worker. There must be just one, since it writes the file.
  ['sort', '--threads', '1', '--key', '2:number', '--key', '/./', 'planets.csv'],
];

/** Stands in for dist/worker.js, and saves the bytecode before each reply. */
function recordTasks() {
  const { parentPort, workerData } = require('node:worker_threads');
  const { saveBytecode } = require(workerData.loader).loadBundle(workerData.dist, 'tasks');
  const reply = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (message) => (saveBytecode(), reply(message));
}

main(async () => {
  const dist = path.join(root, 'dist');
  const scratch = scratchFolder();
  // V8 would take old bytecode for any source of the same length.
  for (const name of fs.readdirSync(dist)) if (name.endsWith('.bytecode')) fs.rmSync(path.join(dist, name));
  try {
    const loader = path.join(scratch, 'load.js');
    buildSync({ entryPoints: [path.join(root, 'src/bytecode.ts')], format: 'cjs', outfile: loader });
    threads.Worker = class extends threads.Worker {
      constructor(_, options) {
        super(`(${recordTasks})()`, { ...options, eval: true, workerData: { loader, dist } });
      }
    };
    const command = require(loader).loadBundle(dist, 'command');
    process.chdir(path.join(root, 'media/samples'));
    for (const args of RUNS) {
      await command.exports.main([
        'node',
        'riffle',
        ...args,
        '--quiet',
        '--output',
        path.join(scratch, 'out'),
      ]);
    }
    command.saveBytecode();
  } finally {
    removeFolder(scratch);
  }
});
