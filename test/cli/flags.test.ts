import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project';
import { riffle } from '../support/riffle';

const PAGES = ['options.md', 'command-line.md', 'ranges.md'];

describe('the flags', () => {
  it('in the help and in the tables of the docs are the same', async () => {
    const docs = PAGES.map((page) => fs.readFileSync(path.join(root, 'docs', page), 'utf8')).join('');
    const documented = [...docs.matchAll(/\| `(--?[a-zA-Z-]+)[^`|]*` +\|/g)].map(([, flag]) => flag);
    const helps = await Promise.all(
      ['sort', 'merge', 'find', 'ranges'].map((name) => riffle([name, '--help'])),
    );
    const flags = helps
      .flatMap(({ stdout }) => [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[a-z-]+)/gm)])
      .map(([, ...spellings]) => spellings)
      .filter(([, long]) => long !== '--help');
    assert.deepEqual(
      flags.filter((spellings) => !spellings.some((flag) => documented.includes(flag))),
      [],
    );
    const gnuFlags = /^GNU sort's (.*) and /m.exec(helps[0].stdout)[1].split(', ');
    assert.deepEqual(
      documented.filter((flag) => ![...flags.flat(), ...gnuFlags].includes(flag)),
      [],
    );
  });
});
