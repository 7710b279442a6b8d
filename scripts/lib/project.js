// Where things are, for the scripts and the tests.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.resolve(__dirname, '../..');
const cache = path.join(root, '.cache');

/** A new empty folder, under its real path: on macOS the temp folder is behind a symbolic link. */
function scratchFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'riffle-scratch-')));
}

/** Retries, because a process that was just ended may still hold or write a file there. */
function removeFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}

/** Writes `{ 'a/b.txt': content }` under a folder. */
function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

module.exports = { root, cache, scratchFolder, removeFolder, writeFiles };
