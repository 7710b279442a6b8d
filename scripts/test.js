// Runs every check, or the chosen ones, and totals them: npm test -- [quick | PART | FILE]... [--grep PATTERN] [--desktop]
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { availableParallelism } = require('node:os');
const path = require('node:path');
const { parseArgs, stripVTControlCharacters } = require('node:util');
const { installChromium } = require('./lib/chromium');
const { installPackages } = require('./lib/packages');
const { isWindows, main, node } = require('./lib/programs');
const { root } = require('./lib/project');
const { installCurrentServer, installServer } = require('./lib/vscode-server');
const { startWine } = require('./lib/wine');

const filesUnder = (folder, ending) =>
  (fs.existsSync(path.join(root, folder)) ? fs.readdirSync(path.join(root, folder), { recursive: true }) : [])
    .filter((name) => name.endsWith(ending))
    .map((name) => path.join(folder, name))
    .sort();

/** Runs a Node program with its output shown, and returns that output too. */
async function watch(args, env) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [code] = await once(child, 'close');
  return { ok: code === 0, output: stripVTControlCharacters(output) };
}

/** Each run of a tool counts as one test. */
async function check(...commands) {
  let passed = 0;
  for (const command of commands) if ((await watch(command)).ok) passed++;
  return { passed, failed: commands.length - passed };
}

/** Reads mocha's closing counts. A run that crashed has none, and counts as a failure. */
async function tally(command, env) {
  const { ok, output } = await watch(command, env);
  const [, passed = 0, failed = 0] =
    /^ {2}(\d+) passing.*(?:\s+\d+ pending)?(?:\s+(\d+) failing)?/m.exec(output) ?? [];
  return { passed: Number(passed), failed: Math.max(Number(failed), ok ? 0 : 1) };
}

const mocha = (args, env) => tally(['node_modules/mocha/bin/mocha.js', ...args], env);

const mochaInParallel = (args) =>
  mocha(['--parallel', '--jobs', String(Math.max(2, availableParallelism())), ...args]);

function skipped(reason) {
  console.log(`Skipped: ${reason}`);
  return { passed: 0, failed: 0 };
}

function needWindow() {
  installServer();
  installChromium();
}

function mochaWithWindow(args, { env }) {
  needWindow();
  return mocha(['--reporter', 'spec', ...args], env);
}

function inVsCode(host, args, env) {
  if (host !== 'desktop') needWindow();
  return tally(['scripts/test-in-vscode.js', '--host', host, ...args], env);
}

/** A part again, in the newest VS Code that can be had. */
const inCurrentVsCode = ({ folder, run }) => ({
  folder,
  run(args) {
    const server = installCurrentServer();
    if (server) return run(args, { env: { VSCODE_SERVER: server } });
    return skipped('a current VS Code comes from conda-forge, and micromamba is not on PATH.');
  },
});

async function onWindows(args) {
  if (isWindows) return mocha(args);
  const wine = startWine();
  if (wine.missing) return skipped(wine.missing);
  return mocha(args, wine.env).finally(wine.stop);
}

const editor = {
  folder: 'test/editor',
  run: (args, { desktop, env }) => inVsCode(desktop ? 'desktop' : 'server', args, env),
};
const ui = { folder: 'test/ui', run: mochaWithWindow };

const typeChecks = () =>
  ['tsconfig.json', ...filesUnder('src', 'tsconfig.json')].map((project) => [
    'node_modules/typescript/bin/tsc',
    '--noEmit',
    '--project',
    project,
  ]);

/** In the order they run. A part with a folder gets mocha's arguments: its files, and `--grep`. */
const PARTS = {
  lint: {
    run: () =>
      check([
        'node_modules/eslint/bin/eslint.js',
        '--max-warnings',
        '0',
        '--cache',
        '--cache-location',
        '.cache/eslint',
        '.',
      ]),
  },
  format: {
    run: () =>
      check([
        'node_modules/prettier/bin/prettier.cjs',
        '--check',
        '--cache',
        '--cache-location',
        '.cache/prettier',
        '.',
      ]),
  },
  imports: { run: () => check(['node_modules/dependency-cruiser/bin/dependency-cruise.mjs', 'src']) },
  types: { run: () => check(...typeChecks()) },
  unit: { folder: 'test/unit', run: mochaInParallel },
  cli: { folder: 'test/cli', run: mochaInParallel },
  windows: { folder: 'test/windows', run: onWindows },
  editor,
  browser: {
    folder: 'test/editor',
    only: /(cases|\.web)\.test\.ts$/,
    run: (args) => inVsCode('browser', args),
  },
  ui,
  package: { folder: 'test/package', run: mochaWithWindow },
  'editor-current': inCurrentVsCode(editor),
  'ui-current': inCurrentVsCode(ui),
};

/** The parts that need neither VS Code nor Wine. */
const QUICK = ['lint', 'format', 'imports', 'types', 'unit', 'cli'];

/** The parts to run, each with its files. Words name parts, test files, or both; a file alone runs in its first part. */
function choose(words) {
  const filesOf = (name) => {
    const { folder, only = /./ } = PARTS[name];
    return folder ? filesUnder(folder, '.test.ts').filter((file) => only.test(file)) : [];
  };
  const names = Object.keys(PARTS);
  const namedParts = names.filter((name) => words.length === 0 || words.includes(name));
  const chosen = new Map(namedParts.map((name) => [name, []]));
  for (const word of words.filter((word) => !names.includes(word))) {
    const file = path.relative(root, word);
    const name = [...namedParts, ...names].find((name) => filesOf(name).includes(file));
    if (!name) throw new Error(`${word} is no test file, nor one of ${names.join(', ')}.`);
    chosen.set(name, [...(chosen.get(name) ?? []), file]);
  }
  return [...chosen].map(([name, files]) => [name, files.length > 0 ? files : filesOf(name)]);
}

main(async () => {
  const { values, positionals } = parseArgs({
    options: {
      grep: { type: 'string' },
      desktop: { type: 'boolean', default: process.platform !== 'linux' },
    },
    allowPositionals: true,
  });
  const chosen = choose(positionals.flatMap((word) => (word === 'quick' ? QUICK : word)));
  const grep = values.grep ? ['--grep', values.grep] : [];
  installPackages();
  node(['esbuild.js']);

  const total = { passed: 0, failed: 0 };
  const failedParts = [];
  for (const [name, files] of chosen) {
    console.log(`\n── ${name} ──`);
    try {
      const { passed, failed } = await PARTS[name].run([...grep, ...files], values);
      total.passed += passed;
      total.failed += failed;
      if (failed > 0) failedParts.push(name);
    } catch (error) {
      console.error(error.message);
      total.failed++;
      failedParts.push(name);
    }
  }
  if (failedParts.length > 0) console.log(`\nFailures in: ${failedParts.join(', ')}`);
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  if (total.failed > 0 || total.passed === 0) process.exitCode = 1;
});
