// On the built library, since the grammars lie beside it.
import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project';

describe('the library on code', () => {
  let sortCode, sortText;
  before(
    async () => ({ sortCode, sortText } = await import(pathToFileURL(path.join(root, 'dist/index.js')).href)),
  );

  it('takes the language from its name or from a file’s', async () => {
    const program = 'import z\nimport a\nz.f()\na.f()\n';
    for (const options of [{ language: 'python' }, { fileName: 'src/main.py' }])
      assert.equal(await sortCode(program, options), 'import a\nimport z\nz.f()\na.f()\n');
  });

  it('rejects a wrong option', () => assert.rejects(sortCode('', { language: 1 }), { code: 'option' }));

  it('sorts every level of JSON and YAML without waiting', () => {
    assert.equal(sortText('{"b":{"y":1,"x":2},"a":0}', { recursive: true }), '{"a":0,"b":{"x":2,"y":1}}');
    assert.equal(sortText('b:\n  y: 1\n  x: 2\na: 0\n', { recursive: true }), 'a: 0\nb:\n  x: 2\n  y: 1\n');
  });

  it('sends TOML to sortCode', async () => {
    const toml = '[t]\nb = 1\na = 2\n';
    assert.throws(() => sortText(toml, { recursive: true }), /Sort it with sortCode/);
    assert.equal(await sortCode(toml, { recursive: true }), '[t]\na = 2\nb = 1\n');
  });
});
