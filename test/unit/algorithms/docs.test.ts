import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ALGORITHMS } from '../../../src/core/algorithms/table';

describe('the page on algorithms', () => {
  it('has the cost, stability and limit of each, as the table has them', () => {
    const page = readFileSync(path.join(__dirname, '../../../docs/algorithms.md'), 'utf8');
    const rows = page.split('\n').map((line) =>
      line
        .split('|')
        .slice(1, 5)
        .map((cell) => cell.trim()),
    );
    const expected = Object.entries(ALGORITHMS)
      .filter(([name]) => name !== 'auto')
      .map(([name, { cost, stable, maxRecords }]) => [
        `\`${name}\``,
        cost,
        stable ? 'yes' : 'no',
        maxRecords?.toLocaleString('en') ?? '',
      ]);
    assert.deepEqual(
      rows.filter(([, , stable]) => stable === 'yes' || stable === 'no'),
      expected,
    );
  });
});
