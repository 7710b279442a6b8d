import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWindows, node, npm, run } from '../../scripts/lib/programs';
import { removeFolder, root, scratchFolder, writeFiles } from '../../scripts/lib/project';

/** An install from git fetches the build tools and builds. */
const INSTALL_LIMIT_MS = 600_000;

const quietlyIn = (cwd: string) => ({ cwd, stdio: 'pipe' });

function packed(scratch: string) {
  npm(['pack', '--pack-destination', scratch], quietlyIn(root));
  return path.join(scratch, fs.readdirSync(scratch)[0]);
}

/** A repository of the working tree as it is now, so that changes are tested before they are committed. */
function gitUrl(scratch: string) {
  const git = (...args) => run('git', ['--git-dir', scratch, '--work-tree', root, ...args], quietlyIn(root));
  run('git', ['init', '--bare'], quietlyIn(scratch));
  git('add', '--all');
  git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(scratch)}`;
}

/** Threads need dist/worker.js, and the encoding needs dist/code-pages.js. */
const USE = `
  console.log(sort([3, 10, 2], { compare: (a, b) => a - b }).join());
  sortFile('fruit.txt', 'sorted.txt', { threads: 2, encoding: 'windows-1252' });`;

const TYPED_USE = `
  import { sort, sortFile, type FileResult } from 'riffle-sort';
  export const result: Promise<FileResult> = sortFile('a', 'b', { onProgress: ({ bytes }) => bytes.toFixed() });
  export const numbers: number[] = sort([3, 10, 2], { compare: (a, b) => a - b, algorithm: 'heap' });
  // @ts-expect-error: no such algorithm
  sort([1], { algorithm: 'magic' });`;

for (const [name, source] of Object.entries({ 'npm pack': packed, 'a git URL': gitUrl })) {
  describe(`the package from ${name}, installed outside the checkout`, function () {
    this.timeout(INSTALL_LIMIT_MS);
    let scratch: string;
    let project: string;

    before('install', () => {
      scratch = scratchFolder();
      project = scratchFolder();
      writeFiles(project, { 'package.json': '{ "private": true }', 'fruit.txt': 'pear\nfig\napple\n' });
      npm(['install', '--prefer-offline', '--no-audit', source(scratch)], quietlyIn(project));
    });
    after(() => [scratch, project].forEach(removeFolder));

    it('has the command', () => {
      const output = npm(['exec', '--offline', '--', 'riffle', 'sort', 'fruit.txt'], quietlyIn(project));
      assert.equal(output, 'apple\nfig\npear\n');
    });

    for (const [how, file, load] of [
      ['require', 'use.cjs', `const { sort, sortFile } = require('riffle-sort');`],
      ['import', 'use.mjs', `import { sort, sortFile } from 'riffle-sort';`],
    ]) {
      it(`loads by ${how}`, () => {
        writeFiles(project, { [file]: load + USE, 'sorted.txt': '' });
        assert.equal(node([file], quietlyIn(project)), '2,3,10\n');
        assert.equal(fs.readFileSync(path.join(project, 'sorted.txt'), 'utf8'), 'apple\nfig\npear\n');
      });
    }

    it('has types for both, which need no other package', () => {
      writeFiles(project, { 'use.cts': TYPED_USE, 'use.mts': TYPED_USE });
      const tsc = require.resolve('typescript/bin/tsc');
      const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
      assert.equal(node([tsc, ...flags, 'use.cts', 'use.mts'], quietlyIn(project)), '');
    });

    it('brings no other package with it', () => {
      const installed = fs.readdirSync(path.join(project, 'node_modules'));
      assert.deepEqual(
        installed.filter((folder) => !folder.startsWith('.')),
        ['riffle-sort'],
      );
    });
  });
}

describe('a global install from a git URL', () => {
  it('has the command', function () {
    this.timeout(INSTALL_LIMIT_MS);
    const [scratch, prefix] = [scratchFolder(), scratchFolder()];
    try {
      npm(
        ['install', '--global', '--prefix', prefix, '--prefer-offline', gitUrl(scratch)],
        quietlyIn(prefix),
      );
      const command = path.join(prefix, isWindows ? 'riffle.cmd' : 'bin/riffle');
      assert.equal(run(command, ['sort'], { ...quietlyIn(prefix), input: 'b\na\n' }), 'a\nb\n');
    } finally {
      [scratch, prefix].forEach(removeFolder);
    }
  });
});
