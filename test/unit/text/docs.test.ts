import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_RULES, KEY_RULES, MERGE_RULES, DEFAULTS } from '../../../src/core/options/options';

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The rows of a page's tables that have this first heading. */
function rowsOf(page, heading) {
  const tables = readFileSync(join(__dirname, '../../../docs', page), 'utf8').match(/(?:^\|.*\n)+/gm);
  return tables
    .map((table) =>
      table
        .trim()
        .split('\n')
        .map((row) =>
          row
            .split('|')
            .slice(1)
            .map((cell) => cell.trim()),
        ),
    )
    .filter(([header]) => header[0] === heading)
    .flatMap((rows) => rows.slice(2));
}

const namesIn = (page, heading) => rowsOf(page, heading).flatMap(([name]) => codeIn(name));

describe('the reference pages', () => {
  const rules = { ...MERGE_RULES, ...FILE_RULES };

  it('list every option, with its values and its default', () => {
    assert.deepEqual(namesIn('options.md', 'Option'), Object.keys(rules));
    for (const [option, , values, fallback] of rowsOf('options.md', 'Option')) {
      const [name] = codeIn(option);
      assert.deepEqual(codeIn(values), rules[name].values ?? [], name);
      if (name in DEFAULTS) assert.deepEqual(codeIn(fallback), [String(DEFAULTS[name])], name);
    }
  });

  it('list every property of a key', () =>
    assert.deepEqual(namesIn('options.md', 'Property'), Object.keys(KEY_RULES)));

  it('list every order', () => assert.deepEqual(namesIn('orders.md', '`by`'), rules.by.values));

  it('list every unit', () => assert.deepEqual(namesIn('units.md', '`unit`'), rules.unit.values));
});
