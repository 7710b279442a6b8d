import assert from 'node:assert/strict';
import fc from 'fast-check';
import { difference } from '../../../src/core/difference';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '😀', '😁'), maxLength: 12 });

describe('the difference between two texts', () => {
  it('turns one into the other, and cuts only between lines', () => {
    fc.assert(
      fc.property(text, text, (before, after) => {
        const found = difference(before, after);
        if (!found) return assert.equal(before, after);
        assert.equal(before.slice(0, found.start) + found.text + before.slice(found.end), after);
        for (const cut of [found.start, found.end]) {
          assert.ok(cut === 0 || cut === before.length || before[cut - 1] === '\n');
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('leaves out the lines that stay', () => {
    assert.deepEqual(difference('a\nc\nb\nd\n', 'a\nb\nc\nd\n'), { start: 2, end: 6, text: 'b\nc\n' });
  });
});
