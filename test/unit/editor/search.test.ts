import assert from 'node:assert/strict';
import { search } from '../../../src/editor/quick-pick/search';

const ROWS = [
  { label: 'Unstable', keywords: 'not stable' },
  { label: 'Stable' },
  { label: 'Descending', keywords: 'desc reverse' },
  { label: 'description' },
  { label: 'Ignore case', keywords: 'insensitive' },
  { label: 'userId' },
];

const found = (typed) => search(ROWS, typed).map(({ label }) => label);

describe('typing in a picker', () => {
  it('puts a whole label first, then a whole synonym, then a beginning', () => {
    assert.deepEqual(found('Stable'), ['Stable', 'Unstable']);
    assert.deepEqual(found('desc'), ['Descending', 'description']);
  });

  it('takes words in any order, from the label and the synonyms', () => {
    assert.deepEqual(found(' insens case '), ['Ignore case']);
    assert.deepEqual(found('rev'), ['Descending']);
  });

  it('finds the middle of a name, and nothing for marks alone', () => {
    assert.deepEqual(found('id'), ['userId']);
    assert.deepEqual(found('?'), []);
  });
});
