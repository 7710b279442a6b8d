import assert from 'node:assert/strict';
import { addToArena, createArena, viewOfArena } from '../../../src/files/runs/arena';
import { seeded } from '../../support/lines';

const SEGMENT = 1024 * 1024;

describe('the arena', () => {
  it('gives back every run whole, when they fill several segments', () => {
    const { below } = seeded(4);
    const arena = createArena(0, SEGMENT);
    const runs = Array.from({ length: 40 }, (_, i) => new Uint8Array(1 + below(SEGMENT / 3)).fill(i + 1));
    const starts = runs.map((run) => addToArena(arena, run));
    assert.ok(starts.at(-1) > 4 * SEGMENT);
    runs.forEach((run, i) => assert.equal(Buffer.compare(viewOfArena(arena, starts[i], run.length), run), 0));
  });
});
