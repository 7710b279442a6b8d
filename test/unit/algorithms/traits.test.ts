import assert from 'node:assert/strict';
import { checkFit, whyUnfit } from '../../../src/core/algorithms/fit';
import { sortedIndexes } from '../../../src/core/algorithms/run';
import { BY_CHANCE, count, expectedOrder, ofBytes, ofIntegers, shuffled, watch } from './inputs';

const N = 4096;
const N_LOG_N = N * Math.log2(N);
const sorted = ofIntegers(count(N));
const reversed = ofIntegers(count(N).reverse());
const random = ofIntegers(shuffled(N));

function assertAtMost(actual, limit) {
  assert.ok(actual <= limit, `${actual} is more than ${limit}`);
}

/** McIlroy's adversary gives records their values as late as it can, so that every pivot turns out small. */
function adversary(length) {
  const values = Array(length).fill(length);
  let given = 0;
  let candidate = 0;
  const compare = (a, b) => {
    if (values[a] === length && values[b] === length) values[a === candidate ? a : b] = given++;
    if (values[a] === length) candidate = a;
    else if (values[b] === length) candidate = b;
    return values[a] - values[b];
  };
  return { length, compare, values };
}

describe('the traits of the algorithms', () => {
  for (const algorithm of ['merge', 'merge-bottom-up', 'tim', 'insertion', 'bubble', 'cocktail'] as const) {
    it(`${algorithm} sees that input is sorted in one comparison a record, and moves none`, () => {
      const { comparisons, moves } = watch(algorithm, sorted);
      assert.deepEqual({ comparisons, moves }, { comparisons: N - 1, moves: 0 });
    });
  }

  for (const algorithm of ['merge', 'tim'] as const) {
    it(`${algorithm} sets aside at most half of the records, and compares at most n log n times`, () => {
      const { mostHeld, comparisons } = watch(algorithm, random);
      assertAtMost(mostHeld, N / 2);
      assertAtMost(comparisons, N_LOG_N);
    });
  }

  it('merge leaves short spans to insertion, but still splits a short input', () => {
    const shortSpans = (input) => watch('merge', input).milestones.filter((kind) => kind === 'short').length;
    assert.equal(shortSpans(random), N / 8);
    assert.equal(shortSpans(ofIntegers(shuffled(8))), 0);
  });

  it('tim takes a descending input as one run', () => {
    assert.equal(watch('tim', reversed).comparisons, N - 1);
  });

  it('tim gallops through runs that interleave in long streaks', () => {
    const inOddStreak = (value) => (value >> 9) & 1;
    const input = ofIntegers(count(N).sort((a, b) => inOddStreak(a) - inOddStreak(b)));
    assertAtMost(watch('tim', input).comparisons, N + 250);
  });

  it('quick needs no fallback on sorted, reversed, equal or two-valued keys', () => {
    const equal = ofIntegers(Array(N).fill(7));
    for (const input of [sorted, reversed, equal, ofIntegers(shuffled(N).map((value) => value % 2))]) {
      const { comparisons, milestones } = watch('quick', input);
      assertAtMost(comparisons, 1.5 * N_LOG_N);
      assert.ok(!milestones.includes('fallback'));
    }
  });

  it('quick cannot be driven quadratic by an adversary', () => {
    const input = adversary(N);
    const { comparisons, milestones, order } = watch('quick', input);
    assert.ok(milestones.includes('fallback'));
    assertAtMost(comparisons, 4 * N_LOG_N);
    assert.deepEqual(order, expectedOrder(ofIntegers(input.values)));
  });

  it('heap and shell stay near n log n, with no scratch space', () => {
    for (const algorithm of ['heap', 'shell'] as const) {
      const { comparisons, mostHeld } = watch(algorithm, random);
      assertAtMost(comparisons, 2 * N_LOG_N);
      assertAtMost(mostHeld, 1);
    }
  });

  it('cocktail brings a small record from the far end in one pass, which bubble cannot', () => {
    const input = ofIntegers([...count(99), -1]);
    assertAtMost(watch('cocktail', input).comparisons, 300);
    assert.equal(watch('bubble', input).comparisons, (100 * 99) / 2);
  });

  it('selection swaps at most once a position, and bare it moves a tie', () => {
    assertAtMost(watch('selection', ofIntegers(shuffled(100))).moves, 2 * 99);
    assert.deepEqual(watch('selection', ofIntegers([2, 2, 1])).order, [2, 1, 0]);
  });

  it('counting never compares, and radix only within short buckets', () => {
    assert.equal(watch('counting', random).comparisons, 0);
    assert.equal(watch('radix', random).comparisons, 0);
    assertAtMost(watch('radix', ofIntegers(shuffled(N).map((value) => value * 50))).comparisons, 3 * N);
  });

  it('radix passes over a long shared prefix without dealing', () => {
    const prefix = 'x'.repeat(100_000);
    const input = ofBytes(shuffled(100).map((value) => Buffer.from(prefix + String.fromCharCode(value))));
    const { order, milestones } = watch('radix', input);
    assert.deepEqual(order, expectedOrder(input));
    assert.deepEqual(milestones, ['buckets', 'gathered']);
  });

  it('radix copes with keys that part one at a time, thousands of levels deep', () => {
    const input = ofBytes(shuffled(2000).map((length) => new Uint8Array(length)));
    assert.deepEqual(watch('radix', input).order, expectedOrder(input));
  });
});

describe('refusals', () => {
  const untouchable = (length) => ({ length, compare: () => assert.fail('It began to sort.') });
  const run = (algorithm, input) => () => sortedIndexes(input, { algorithm, stable: true });

  it('come before any work when there are too many records, and suggest auto', () => {
    for (const algorithm of ['insertion', 'selection', 'bubble', 'cocktail', ...BY_CHANCE]) {
      const length = BY_CHANCE.includes(algorithm) ? 11 : 20_001;
      const message = new RegExp(`${algorithm} .* Set algorithm to auto`);
      assert.throws(run(algorithm, untouchable(length)), { code: 'limit', message });
      assert.match(whyUnfit(algorithm, ['text'], length), /too long/);
      assert.equal(whyUnfit(algorithm, ['text'], length - 1), undefined);
    }
  });

  it('name what radix and counting lack', () => {
    assert.throws(() => checkFit('radix', ['bytes', 'text']), /order text has none.*auto/);
    assert.throws(() => checkFit('counting', ['bytes']), /single key.*auto/);
    assert.throws(run('radix', untouchable(2)), /needs byte keys/);
    assert.equal(whyUnfit('radix', ['bytes', 'bytes']), undefined);
  });

  it('meet fractions and wide spans in counting', () => {
    const counting = (integers) => run('counting', { ...untouchable(integers.length), integers });
    assert.throws(counting([-1, 10_000_000]), /10,000,001 apart.*auto/);
    assert.throws(counting([1, NaN, 3]), /whole numbers.*auto/);
  });

  it('end a game of chance that cannot be won', () => {
    assert.throws(run('bogo', { length: 3, compare: () => 1 }), /contradicts itself/);
  });
});
