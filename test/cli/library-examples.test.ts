import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { node } from '../../scripts/lib/programs';
import { removeFolder, root, scratchFolder, writeFiles } from '../../scripts/lib/project';
import * as library from '../../src';

/** Every `js` block of the docs that imports the library. */
const examples = fs
  .readdirSync(path.join(root, 'docs'))
  .flatMap((page) =>
    [...fs.readFileSync(path.join(root, 'docs', page), 'utf8').matchAll(/^```js\n(.*?)^```$/gms)]
      .map(([, code], index) => ({ name: `${index + 1} of docs/${page}`, code }))
      .filter(({ code }) => code.includes("from 'riffle-sort'")),
  );

describe('the library’s examples', () => {
  let folder: string;
  before(() => {
    folder = scratchFolder();
    fs.mkdirSync(path.join(folder, 'node_modules'));
    fs.symlinkSync(root, path.join(folder, 'node_modules/riffle-sort'), 'junction');
  });
  after(() => removeFolder(folder));

  for (const { name, code } of examples) {
    it(`${name} prints what its comments say`, () => {
      writeFiles(folder, { 'example.mjs': code });
      const shown = [...code.matchAll(/console\.log\(.*; \/\/ (.*\n)/g)].map(([, line]) => line);
      assert.equal(node(['example.mjs'], { cwd: folder, stdio: 'pipe' }), shown.join(''));
    });
  }

  it('use every export', () => {
    const imported = examples.flatMap(({ code }) =>
      /\{ (.*) \} from 'riffle-sort'/.exec(code)[1].split(', '),
    );
    assert.deepEqual(new Set(imported), new Set(Object.keys(library)));
  });
});
