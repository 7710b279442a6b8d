import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project';
import { checkExamples } from '../support/examples';
import { stepsOf } from '../support/transcript';
import { itConcurrently } from './concurrent';

const pages = ['.', 'docs'].flatMap((folder) =>
  fs
    .readdirSync(path.join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.posix.join(folder, name)),
);

describe('the console examples', () => {
  const it = itConcurrently();

  for (const page of pages) {
    const steps = stepsOf(fs.readFileSync(path.join(root, page), 'utf8'));
    if (steps.length > 0) it(`of ${page} show what happens`, () => checkExamples(steps));
  }

  const check = (...lines) => checkExamples(stepsOf(['```console', ...lines, '```'].join('\n')));

  it('fail on a wrong output', () =>
    assert.rejects(check('$ cat a.txt', 'b', 'a', '$ riffle sort a.txt', 'b', 'a'), /riffle sort a\.txt/));

  it('fail on a wrong file', () =>
    assert.rejects(check('$ echo "a b" > a.txt', '$ cat a.txt', 'b'), /cat a\.txt/));

  it('fail on an error that is not shown', () => assert.rejects(check('$ riffle sort absent.txt'), /absent/));

  it('fail on what a shell would read otherwise', () =>
    assert.rejects(check('$ riffle sort -k /(a)/'), /needs quotes/));
});
