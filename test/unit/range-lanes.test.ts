import assert from 'node:assert/strict';
import fc from 'fast-check';
import { blocksOf, pieceAt } from '../../src/webview/ranges/lane';
import { Viewport } from '../../src/webview/ranges/viewport';
import { count, SEEDED } from './algorithms/inputs';

const WIDTH = 500;

function laneOf(steps) {
  let end = 0;
  return steps.map(([space, length]) => ({ from: end + space, to: (end += space + length), text: '' }));
}

const viewOf = (lane) => new Viewport(lane.at(-1).to, 1, () => {});

describe('a lane of the picture of ranges', () => {
  const length = fc.oneof(fc.nat(3), fc.nat(3000));
  const lanes = fc.array(fc.tuple(length, length), { minLength: 1, maxLength: 200, size: 'max' }).map(laneOf);

  it('draws every piece in view, and hits it, at any zoom', () => {
    const covers = fc.property(lanes, fc.nat(12), fc.nat(10), (lane, doublings, tenths) => {
      const view = viewOf(lane);
      view.zoom(2 ** doublings, tenths / 10);
      const blocks = blocksOf(lane, view, WIDTH);
      for (const piece of lane) {
        const x = view.fractionOf((piece.from + piece.to) / 2) * WIDTH;
        if (x < 0 || x > WIDTH) continue;
        assert.ok(blocks.some(({ left, right }) => left <= x && x <= right));
        const hit = pieceAt(lane, view, WIDTH, x);
        assert.ok(piece.to === piece.from ? hit : hit === piece);
      }
    });
    fc.assert(covers, SEEDED);
  });

  it('looks at few of 100,000 pieces to draw them all', () => {
    const lane = laneOf(count(100_000).map(() => [1, 1]));
    let looks = 0;
    const watched = new Proxy(lane, {
      get: (pieces, key) => ((looks += Number(key !== 'length')), pieces[key]),
    });
    assert.equal(blocksOf(watched, viewOf(lane), WIDTH).length, 1);
    assert.ok(looks < 30 * WIDTH, String(looks));
  });

  it('keeps what is under the pointer in place while zooming, and cannot be panned out of sight', () => {
    const view = new Viewport(1000, 1, () => {});
    const before = view.valueAt(0.25);
    view.zoom(8, 0.25);
    assert.equal(view.valueAt(0.25), before);
    view.pan(1000);
    assert.ok(view.from < 1000);
  });
});
