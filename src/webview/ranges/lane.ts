import { partitionPoint } from '../../core/algorithms/search';
import type { Stretch, Viewport } from './viewport';

/** A range, a merged range or a gap. Only the first has a line. */
export interface Piece extends Stretch {
  readonly text: string;
  readonly line?: number;
}

/** Pieces in order, no two of which overlap. */
export type Lane = readonly Piece[];

/** Pixels `[left, right)` of a lane. Without a piece, it stands for several that are too close to tell apart. */
export interface Block {
  left: number;
  right: number;
  piece?: Piece;
}

/** Even a point can be seen and hit. */
const MIN_PIXELS = 2;
/** A piece narrower than this joins a neighbour that it touches on the screen. */
const DISTINCT_PIXELS = 4;
/** The pointer may miss a piece by this much. */
const REACH_PIXELS = 4;

/** The pixels of a piece, cut off just outside the view so that a deep zoom draws nothing huge. */
export function blockOf(piece: Piece, view: Viewport, width: number): Block {
  const pixel = (value: number): number =>
    Math.max(-DISTINCT_PIXELS, Math.min(view.fractionOf(value) * width, width + DISTINCT_PIXELS));
  const left = pixel(piece.from);
  return { left, right: Math.max(pixel(piece.to), left + MIN_PIXELS), piece };
}

/** What to draw of a lane. Pieces that would add no pixel are passed by search, so the width bounds the work. */
export function blocksOf(lane: Lane, view: Viewport, width: number): Block[] {
  const blocks: Block[] = [];
  const firstPast = (value: number, start: number): number =>
    partitionPoint(start, lane.length, (i) => lane[i].to < value);
  for (let i = firstPast(view.from, 0); i < lane.length && lane[i].from <= view.to;) {
    const block = blockOf(lane[i++], view, width);
    const last = blocks.at(-1);
    if (last && block.left < last.right && block.right - block.left < DISTINCT_PIXELS) {
      Object.assign(last, { right: block.right, piece: undefined });
      i = firstPast(view.valueAt((block.right - 1) / width), i);
    } else {
      blocks.push(block);
    }
  }
  return blocks;
}

/** The piece at a pixel, or the nearest within reach. */
export function pieceAt(lane: Lane, view: Viewport, width: number, x: number): Piece | undefined {
  const value = view.valueAt(x / width);
  const next = partitionPoint(0, lane.length, (i) => lane[i].to <= value);
  const distance = ({ from, to }: Piece): number =>
    (Math.max(from - value, value - to) / view.length) * width;
  const near = lane.slice(Math.max(0, next - 1), next + 1).filter((piece) => distance(piece) <= REACH_PIXELS);
  return near.sort((a, b) => distance(a) - distance(b))[0];
}

export function holds(lane: Lane, piece: Piece): boolean {
  const first = partitionPoint(0, lane.length, (i) => lane[i].from < piece.from);
  for (let i = first; lane[i]?.from === piece.from; i++) if (lane[i] === piece) return true;
  return false;
}
