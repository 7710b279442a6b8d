import assert from 'node:assert/strict';
import { countLines } from '../../../src/core/lines';
import { seeded } from '../../support/lines';

describe('counting lines', () => {
  it('counts line feeds and no byte like them, at any alignment and length', () => {
    const { below, pick } = seeded(1);
    const all = Uint8Array.from({ length: 2000 }, () => pick([0x0a, 0x0a, 0x0b, 0x09, 0x8a, 0x00, 0xff]));
    for (let trial = 0; trial < 500; trial++) {
      const bytes = all.subarray(below(8));
      const start = below(500);
      const end = start + below(1000);
      const expected = bytes.subarray(start, end).filter((byte) => byte === 0x0a).length;
      assert.equal(countLines(bytes, start, end), expected);
    }
  });
});
