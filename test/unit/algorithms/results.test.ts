import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortedIndexes } from '../../../src/core/algorithms/run';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../../src/core/algorithms/table';
import { BY_CHANCE, count, expectedOrder, METHODICAL, ofBytes, ofIntegers, SEEDED, shuffled } from './inputs';

const few = fc.integer({ min: -4, max: 4 });
const many = fc.integer({ min: -500, max: 500 });
const list = (values, maxLength) => fc.array(values, { maxLength, size: 'max' });

/** Stretches that rise, fall or stay level, as real data has and plain random data has not. */
const stretches = list(fc.tuple(many, fc.integer({ min: -2, max: 2 }), fc.nat(60)), 10).map((parts) =>
  parts.flatMap(([first, slope, length]) => count(length).map((i) => first + slope * i)),
);

const inputsFor = (algorithm) =>
  (BY_CHANCE.includes(algorithm)
    ? list(few, 6)
    : fc.oneof(list(few, 12), list(few, 200), list(many, 200), stretches)
  ).map(ofIntegers);

describe('every algorithm', () => {
  for (const algorithm of ALGORITHM_NAMES) {
    it(`${algorithm} equals the built-in stable sort`, () => {
      const agrees = fc.property(inputsFor(algorithm), (input) => {
        assert.deepEqual([...sortedIndexes(input, { algorithm, stable: true })], expectedOrder(input));
      });
      fc.assert(agrees, SEEDED);
    });

    it(`bare ${algorithm} sorts, and is as stable as the table says`, () => {
      let keptTies = true;
      const sorts = fc.property(inputsFor(algorithm), (input) => {
        const order = [...sortedIndexes(input, { algorithm, stable: false })];
        keptTies &&= String(order) === String(expectedOrder(input));
        assert.ok(order.every((record, i) => i === 0 || input.compare(order[i - 1], record) <= 0));
        assert.deepEqual(new Set(order), new Set(count(input.length)));
      });
      fc.assert(sorts, SEEDED);
      assert.equal(keptTies, ALGORITHMS[algorithm].stable);
    });
  }

  for (const algorithm of METHODICAL) {
    it(`${algorithm} loses no record to a comparison that contradicts itself`, () => {
      const keepsAll = fc.property(fc.array(few, { minLength: 1 }), fc.nat(120), (signs, length) => {
        let calls = 0;
        const input = { ...ofIntegers(shuffled(length)), compare: () => signs[calls++ % signs.length] };
        const order = sortedIndexes(input, { algorithm, stable: false });
        assert.deepEqual([...order.sort()], count(length));
      });
      fc.assert(keepsAll, { ...SEEDED, numRuns: 40 });
    });
  }

  for (const algorithm of METHODICAL.filter((name) => !ALGORITHMS[name].maxRecords)) {
    it(`${algorithm} sorts as many records as a run of a large file has`, () => {
      const input = ofIntegers(shuffled(60_000).map((value) => (value % 20_000) - 10_000));
      assert.deepEqual([...sortedIndexes(input, { algorithm, stable: true })], expectedOrder(input));
    });
  }

  it('radix orders keys of any length, with a prefix before its extensions', () => {
    const key = fc.tuple(fc.constantFrom(0, 3, 40), list(fc.constantFrom(0, 1, 255), 5));
    const agrees = fc.property(list(key, 150), (keys) => {
      const input = ofBytes(keys.map(([shared, rest]) => Uint8Array.from([...count(shared), ...rest])));
      assert.deepEqual(
        [...sortedIndexes(input, { algorithm: 'radix', stable: false })],
        expectedOrder(input),
      );
    });
    fc.assert(agrees, SEEDED);
  });
});
