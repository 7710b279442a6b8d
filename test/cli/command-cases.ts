// The lists in test/cases as tests of the built command. docs/development.md has their format.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project';
import { parseCases } from '../support/cases';
import { riffle } from '../support/riffle';
import { itConcurrently } from './concurrent';

const FOLDER = path.join(root, 'test/cases');

async function check({ args, files = {}, encoding = 'utf8', ...expected }, extraArgs) {
  const encoded = Object.entries(files).map(([name, text]) => [name, Buffer.from(text, encoding)]);
  const run = await riffle([...args, ...extraArgs], { files: Object.fromEntries(encoded) });
  // The command is compared along with each result, so that a failure shows which run it was.
  const command = ['riffle', ...args, ...extraArgs].join(' ');
  const assertBytes = (actual, text) => {
    assert.deepEqual({ command, text: actual?.toString(encoding) }, { command, text });
    assert.deepEqual(actual, Buffer.from(text, encoding));
  };
  const sortedLines = (text) => ({ command, lines: text.split('\n').sort() });

  assert.doesNotMatch(run.stderr, /\n\s+at .*:\d+:\d+/);
  if (expected.orRefuses && run.status === 2) {
    assert.match(run.stderr, new RegExp(expected.orRefuses, 'i'));
    return assertBytes(run.bytes, '');
  }
  assert.equal(run.status, expected.exit ?? 0, `${command} exited with ${run.status}: ${run.stderr}`);
  if (expected.stderr) assert.match(run.stderr, new RegExp(expected.stderr, 'i'));
  if (expected.stdout !== undefined) assertBytes(run.bytes, expected.stdout);
  if (expected.anyOrder)
    assert.deepEqual(sortedLines(run.bytes.toString(encoding)), sortedLines(expected.anyOrder));
  for (const [name, text] of Object.entries(expected.after ?? {})) assertBytes(run.files[name], text);
}

/** Runs each case once for each of the lists of extra arguments that `variantsOf` gives for its command. */
export function describeCases(manner: string, variantsOf: (command: string) => string[][]) {
  for (const list of fs.readdirSync(FOLDER).filter((name) => !name.startsWith('editor'))) {
    describe(`the cases of ${list}, ${manner}`, () => {
      const it = itConcurrently();
      for (const test of parseCases(fs.readFileSync(path.join(FOLDER, list), 'utf8'))) {
        it(test.name, async () => {
          for (const extraArgs of variantsOf(test.args[0])) await check(test, extraArgs);
        });
      }
    });
  }
}
