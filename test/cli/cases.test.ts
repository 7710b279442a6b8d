import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { parseCases } from '../support/cases';
import { riffle } from '../support/riffle';

const folder = path.join(__dirname, '../cases');
const MIN_BUDGET = ['-S', '64K'];

async function check({ args, files = {}, encoding = 'utf8', ...expected }, extraArgs) {
  const encoded = Object.entries(files).map(([name, text]) => [name, Buffer.from(text, encoding)]);
  const run = await riffle([...args, ...extraArgs], { files: Object.fromEntries(encoded) });
  // The command is compared along with each result, so that a failure shows which run it was.
  const command = ['riffle', ...args, ...extraArgs].join(' ');
  const assertBytes = (actual, text) => {
    assert.deepEqual({ command, text: actual?.toString(encoding) }, { command, text });
    assert.deepEqual(actual, Buffer.from(text, encoding));
  };

  assert.equal(run.status, expected.exit ?? 0, `${command} exited with ${run.status}: ${run.stderr}`);
  assert.doesNotMatch(run.stderr, /\n\s+at .*:\d+:\d+/);
  if (expected.stderr) assert.match(run.stderr, new RegExp(expected.stderr, 'i'));
  if (expected.stdout !== undefined) assertBytes(run.bytes, expected.stdout);
  for (const [name, text] of Object.entries(expected.after ?? {})) assertBytes(run.files[name], text);
}

for (const list of fs.readdirSync(folder).filter((name) => name !== 'editor.jsonl')) {
  describe(`the cases of ${list}, as written and at the smallest memory budget`, () => {
    for (const test of parseCases(fs.readFileSync(path.join(folder, list), 'utf8'))) {
      const variants = test.args[0] === 'find' ? [[]] : [[], MIN_BUDGET];
      it(test.name, () => Promise.all(variants.map((extraArgs) => check(test, extraArgs))));
    }
  });
}
