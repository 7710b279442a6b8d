import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortText } from '../../../src/core/sort/sort-text';
import { check, lines, sortLines } from '../text/support';

/** The values all have one key. */
export const same = (by, values, options = {}) => {
  assert.deepEqual(sortLines(values, { by, unique: true, ...options }), [values[0]]);
};

export const ascending = (by, values, options = {}) =>
  assert.deepEqual(sortLines(values.toReversed(), { by, ...options }), values);

export const unreadable = (by, values, options = {}) => {
  for (const value of values)
    assert.equal(sortText(lines([value]), { by, ...options }).summary.unparsed, 1, value);
};

/** Holds an order, in both directions, to a comparison of the models that the texts were written from. */
export function agrees(options, model: fc.Arbitrary<{ text: string }>, compare, runs = 100) {
  const texts = (models) => models.map(({ text }) => text);
  check(
    fc.property(fc.array(model, { size: 'medium', maxLength: 30 }), fc.boolean(), (models, descending) => {
      assert.deepEqual(
        sortLines(texts(models), { ...options, order: descending ? 'desc' : 'asc' }),
        texts(models.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)))),
      );
    }),
    runs,
  );
}

/** Item by item; a list comes before the longer ones that it begins. */
export const compareLists = (a, b, compare) =>
  a.slice(0, b.length).reduce((found, item, i) => found || compare(item, b[i]), 0) || a.length - b.length;
