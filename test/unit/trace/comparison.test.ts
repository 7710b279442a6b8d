import assert from 'node:assert/strict';
import { compareAlgorithms } from '../../../src/core/trace/comparison';
import { count, ofIntegers, shuffled, watch } from '../algorithms/inputs';

const compare = (values, by) => compareAlgorithms(values.join('\n'), { by }, {}, () => {});
const byName = (entries) => Object.fromEntries(entries.map((entry) => [entry.algorithm, entry]));

describe('the comparison of algorithms', () => {
  it('counts the work of each, and sees which of them keep ties in order', () => {
    const values = shuffled(200).map((value) => value % 20);
    const { scores, leftOut } = compare(values, 'number');
    assert.deepEqual(Object.keys(byName(leftOut)), ['bogo', 'bozo']);
    const lostTies = scores.filter(({ keptTies }) => !keptTies);
    assert.deepEqual(Object.keys(byName(lostTies)), ['quick', 'heap', 'shell', 'selection']);
    for (const { algorithm, comparisons } of scores.filter((score) => score.algorithm !== 'radix')) {
      assert.equal(comparisons, watch(algorithm, ofIntegers(values)).comparisons);
    }
    assert.equal(byName(scores).selection.comparisons, (200 * 199) / 2);
    assert.equal(byName(scores).counting.moves, 2 * 200);
  });

  it('says why an algorithm is left out, and nothing of ties where there are none', () => {
    const { scores, leftOut } = compare(count(11), 'text');
    assert.match(byName(leftOut).radix.reason, /byte keys/);
    assert.match(byName(leftOut).bogo.reason, /more than 10 records/);
    assert.ok(scores.every(({ keptTies }) => keptTies === undefined));
    assert.match(byName(compare([1.5, 1], 'number').leftOut).counting.reason, /whole numbers/);
  });
});
