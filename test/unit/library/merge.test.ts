import assert from 'node:assert/strict';
import fc from 'fast-check';
import { merge } from '../../../src';
import { mergeSorted } from '../../../src/core/merge/merge';
import { NAIVE_MODES } from '../../support/modes';
import { SEEDED } from '../algorithms/inputs';

/** An endless source that counts what is asked of it. */
function multiplesOf(step) {
  const source = {
    read: 0,
    closed: 0,
    [Symbol.iterator]: () => ({
      next: () => ({ done: false, value: step * ++source.read }),
      return: () => (source.closed++, { done: true }),
    }),
  };
  return source;
}

describe('merge', () => {
  for (const [mode, choose] of Object.entries(NAIVE_MODES)) {
    it(`in mode ${mode} equals a naive version`, () => {
      const keyLists = fc.array(fc.array(fc.nat(7)), { maxLength: 9 });
      const agrees = fc.property(keyLists, fc.boolean(), fc.boolean(), (lists, unique, descending) => {
        const inOrder = (keys) => keys.toSorted((a, b) => (descending ? b - a : a - b));
        const inputs = lists.map((keys, input) => inOrder(keys).map((key, index) => ({ key, input, index })));
        const expected = inOrder([...new Set(lists.flat())]).flatMap((key) =>
          choose(inputs.map((items) => items.filter((item) => item.key === key))).slice(0, unique ? 1 : 99),
        );
        const options = {
          mode,
          unique,
          order: descending ? 'desc' : 'asc',
          compare: (a, b) => a.key - b.key,
        };
        assert.deepEqual([...merge(inputs, options)], expected);
      });
      fc.assert(agrees, SEEDED);
    });

    it(`in mode ${mode} names disorder at the end of any input`, () => {
      const message = /Input 2 is not sorted: item 3 belongs before item 2/;
      assert.throws(() => [...merge([[1], [2, 9, 8]], { mode })], { code: 'unsorted', message });
    });
  }

  it('reads no more than it needs, and can peek', () => {
    const sources = [multiplesOf(2), multiplesOf(3)];
    const reads = () => sources.map((source) => source.read);
    const merged = merge(sources);
    assert.deepEqual(reads(), [0, 0]);
    assert.deepEqual([merged.peek(), merged.peek(), merged.next()], Array(3).fill({ done: false, value: 2 }));
    assert.deepEqual(reads(), [1, 1]);
    assert.equal(merged.next().value, 3);
  });

  const exits = {
    'left early': (sources) => assert.deepEqual((([first]) => first)(merge(sources)), 2),
    'left before it began': (sources) => merge(sources).return(),
    'a comparison throws': (sources) =>
      assert.throws(() => merge(sources, { compare: () => assert.fail() }).next()),
    'another fails to close': (sources) => {
      const stuck = { [Symbol.iterator]: () => ({ next: assert.fail, return: assert.fail }) };
      assert.throws(() => merge([stuck, ...sources]).return());
    },
  };
  for (const [when, leave] of Object.entries(exits)) {
    it(`closes each source once when ${when}`, () => {
      const sources = [multiplesOf(2), multiplesOf(3)];
      leave(sources);
      assert.deepEqual([sources[0].closed, sources[1].closed], [1, 1]);
    });
  }

  it('gives nothing after it is closed, not even what was peeked', () => {
    const merged = merge([[1, 2]]);
    merged.peek();
    merged.return();
    assert.ok(merged.next().done);
  });

  it('compares n log k times for k inputs', () => {
    let comparisons = 0;
    const inputs = Array.from({ length: 1024 }, (_, i) => [i, i + 1024, i + 2048, i + 3072]);
    assert.equal([...merge(inputs, { compare: (a, b) => (comparisons++, a - b) })].length, 4096);
    assert.ok(comparisons < 4096 * 2.5 * 10, String(comparisons));
  });

  it('lets an item match nothing', () => {
    const rules = { compare: (a, b) => a - b, unique: false, matchesNothing: (item) => item === 9 };
    const merged = (mode) => [...mergeSorted([Array.of(1, 9, 9), Array.of(1, 9)], { ...rules, mode })];
    assert.deepEqual([merged('first'), merged('common'), merged('except')], [[1, 9, 9, 9], [1], [9, 9]]);
  });

  it('refuses sources that are not iterables', () => {
    assert.throws(() => merge([1, 2]), /array of iterables/);
  });
});
