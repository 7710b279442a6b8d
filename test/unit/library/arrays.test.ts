import assert from 'node:assert/strict';
import fc from 'fast-check';
import { chain, lowerBound, reorder, sort, sortIndices, upperBound } from '../../../src';
import { METHODICAL, SEEDED } from '../algorithms/inputs';

const direction = fc.constantFrom('asc', 'desc');
const list = (values) => fc.array(values, { maxLength: 60, size: 'max' });
const byOperator = (order) => (a, b) => (order === 'desc' ? -1 : 1) * (Number(a > b) - Number(a < b));
const isMissing = (value) => value === undefined || value === null || Number.isNaN(value);
const withMissingLast = (items, order) => [
  ...items.filter((item) => !isMissing(item)).sort(byOperator(order)),
  ...items.filter(isMissing),
];

describe('sort', () => {
  const missing = fc.constantFrom(undefined, null, NaN);
  const small = fc.integer({ min: -9, max: 9 });
  const integers = list(fc.oneof(small, small.map(BigInt), fc.boolean(), missing));
  const doubles = list(fc.oneof(fc.double(), fc.constantFrom(0, -0, Infinity, -Infinity), missing));
  const strings = list(
    fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'ÿ', '\uffff', '😀'), maxLength: 4 }),
  );

  for (const algorithm of METHODICAL) {
    it(`with ${algorithm} orders plain values stably, with missing ones last in both directions`, () => {
      const inputs = algorithm === 'counting' ? integers : fc.oneof(integers, doubles, strings);
      const agrees = fc.property(inputs, direction, (items, order) => {
        assert.deepEqual(sort(Object.freeze(items), { algorithm, order }), withMissingLast(items, order));
      });
      fc.assert(agrees, SEEDED);
    });
  }

  it('orders dates by time, and takes typed arrays', () => {
    assert.deepEqual(sort([new Date(5), new Date(-5)], { algorithm: 'radix' }).map(Number), [-5, 5]);
    assert.deepEqual(sort(Int8Array.of(10, -9, 9)), [-9, 9, 10]);
  });

  it('descending keeps ties in input order', () => {
    const compare = (a, b) => a.length - b.length;
    assert.deepEqual(sort(['a', 'bb', 'c', 'dd'], { compare, order: 'desc' }), ['bb', 'dd', 'a', 'c']);
  });

  it('moves only the span from start to end', () => {
    assert.deepEqual(sort([5, 4, 3, 2, 1], { start: 1, end: 4 }), [5, 2, 3, 4, 1]);
    assert.deepEqual(sortIndices([5, 4, 3], { start: 1 }), [0, 2, 1]);
  });

  const refusals = [
    [() => sort([{}, {}]), /Give a compare function/],
    [() => sort([1, 'a']), /Strings and numbers/],
    [() => sort([1, 'a'], { algorithm: 'radix' }), /needs byte keys/],
    [() => sort([2n ** 64n + 1n, 1n], { algorithm: 'radix' }), /needs byte keys/],
    [() => sort([1, 1.5, 2], { algorithm: 'counting' }), /needs whole numbers/],
    [() => sort([2, 1], { algorithm: 'radix', compare: () => 0 }), /cannot follow a compare/],
    [() => sort([2, 1], { start: 2, end: 1 }), /end cannot be 1. It must be a whole number from 2 to 2/],
    [() => sort([2, 1], { reverse: true }), /no option "reverse"/],
    [() => sort([2, 1], (a, b) => a - b), /must be an object, not a function/],
    [() => sort(new Set([2, 1])), /items must be an array/],
    [() => sort(null), /items must be an array/],
    [() => chain(() => 0, undefined), /must be a function/],
    [() => reorder(['a', 'b'], [0]), /as many as the items/],
    [() => reorder(['a', 'b'], [1, 1]), /each once/],
    [() => reorder(['a', 'b'], [0, 2]), /each once/],
  ];
  it('and its relatives refuse wrong arguments by name', () => {
    for (const [call, message] of refusals) assert.throws(call, { name: 'RiffleError', message });
  });
});

describe('sortIndices, reorder and chain', () => {
  it('sort one array by the keys of another', () => {
    const agrees = fc.property(list(fc.tuple(fc.nat(3), fc.nat(3))), (pairs) => {
      const compare = chain(
        (a, b) => a[0] - b[0],
        (a, b) => b[1] - a[1],
      );
      const weights = pairs.map(([first, second]) => 10 * first - second);
      assert.deepEqual(reorder(pairs, sortIndices(weights)), pairs.toSorted(compare));
    });
    fc.assert(agrees, SEEDED);
  });
});

describe('lowerBound and upperBound', () => {
  it('agree with a linear scan', () => {
    const agrees = fc.property(list(fc.nat(20)), fc.nat(22), direction, (numbers, value, order) => {
      const compare = byOperator(order);
      const items = numbers.toSorted(compare);
      assert.equal(lowerBound(items, value, { order }), items.filter((x) => compare(x, value) < 0).length);
      assert.equal(upperBound(items, value, { order }), items.filter((x) => compare(x, value) <= 0).length);
    });
    fc.assert(agrees, SEEDED);
  });

  it('stay within start and end, and probe a logarithmic number of items', () => {
    let probes = 0;
    const items = Array.from({ length: 1023 }, (_, id) => ({ id }));
    const compare = (item, id) => (probes++, item.id - id);
    assert.equal(lowerBound(items, 700, { compare }), 700);
    assert.equal(probes, 10);
    assert.equal(upperBound(items, 700, { compare, start: 10, end: 20 }), 20);
  });
});
