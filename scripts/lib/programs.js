// Finds and runs other programs, alike on every platform.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./project');

const isWindows = process.platform === 'win32';

/** The full path of the first of these programs that is on PATH. */
function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const extensions = isWindows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => extensions.map((end) => path.join(folder, name + end))))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Runs a program to its end and throws if it fails. With `stdio: 'pipe'` it returns the output. */
function run(program, args, options) {
  const settings = { cwd: root, stdio: 'inherit', encoding: 'utf8', ...options };
  // Windows starts a batch file only through its shell.
  const result = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawnSync(program, args, settings);
  if (result.error) throw result.error;
  if (result.status !== 0) {
    const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
    throw new Error(`${path.basename(program)} ${args.join(' ')} failed.\n${output}`.trimEnd());
  }
  return result.stdout;
}

const node = (args, options) => run(process.execPath, args, options);
const npm = (args, options) => run(findOnPath('npm') ?? 'npm', args, options);

/** Installs Debian packages if that takes no one's password, and says whether it did. */
function installSystemPackages(...names) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return false;
  console.error(`Installing ${names.join(', ')}…`);
  const options = { stdio: 'pipe', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-qq', '--no-install-recommends', ...names], options);
  return true;
}

/** Installs from conda-forge into a folder if micromamba is there, and says whether it did. */
function installFromCondaForge(folder, ...args) {
  const micromamba = !isWindows && findOnPath('micromamba');
  if (!micromamba) return false;
  console.error(`Installing ${args.at(-1)} into ${path.relative(root, folder)}…`);
  run(micromamba, ['create', '-y', '-p', folder, '--override-channels', '-c', 'conda-forge', ...args], {
    stdio: 'pipe',
  });
  return true;
}

/** Runs a script's body; a failure becomes a message and an exit code. */
async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

module.exports = {
  isWindows,
  findOnPath,
  run,
  node,
  npm,
  installFromCondaForge,
  installSystemPackages,
  main,
};
