import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findInText } from '../../../src/core/search/find-in-text';
import { describeSpan, readSpan } from '../../../src/core/search/typed-span';
import { sortText } from '../../../src/core/sort/sort-text';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'z', '-', '語', '😀'), minLength: 1, maxLength: 4 });

describe('a span that is typed', () => {
  for (const by of ['text', 'natural', 'bytes'] as const) {
    it(`finds by ${by} just the lines that begin with START*`, () => {
      const direction = fc.constantFrom('asc', 'desc');
      const property = fc.property(
        fc.array(word, { size: 'medium' }),
        word,
        direction,
        (lines, start, order) => {
          const { text } = sortText(lines.map((line) => `${line}\n`).join(''), { by, order });
          const { found } = findInText(text, { by, order, ...readSpan(`${start}*`, { by, order }) });
          assert.equal(found, lines.filter((line) => line.startsWith(start)).length);
        },
      );
      fc.assert(property, { seed: 1 });
    });
  }

  it('leaves a star alone where keys that begin alike lie apart', () => {
    assert.deepEqual(readSpan('1* .. 20', { by: 'number' }), { key: '1*', to: '20' });
  });

  it('needs no blanks around its dots, unless they could be part of a key', () => {
    assert.deepEqual(readSpan('-2.5..10', { by: 'number' }), { key: '-2.5', to: '10' });
    assert.deepEqual(readSpan('10.0.0.1.. 10.0.0.9', { by: 'ip' }), { key: '10.0.0.1', to: '10.0.0.9' });
    assert.deepEqual(readSpan('wait... 5', { by: 'number' }), { key: 'wait... 5', to: 'wait... 5' });
    assert.deepEqual(readSpan('a/../b', { by: 'text' }), { key: 'a/../b', to: 'a/../b' });
  });

  it('is described as it was typed', () => {
    const described = (typed, order?) => describeSpan(readSpan(typed, { by: 'text', order }));
    assert.equal(described('a'), '"a"');
    assert.equal(described('a*'), '"a*"');
    assert.equal(described('a*', 'desc'), '"a*"');
    assert.equal(described('a .. c*'), '"a" .. "c*"');
  });
});
