import type { RangeGroup } from '../../core/ranges/picture';
import { FAR, type AxisSpec } from '../../core/ranges/ticks';
import type { Lane, Piece } from './lane';

/** The lanes of a band. `names` has a group's name at the index of its first lane. */
export interface Lanes {
  readonly lanes: readonly Lane[];
  readonly names: ReadonlyMap<number, string>;
}

/** One group, or several on one axis, each in lanes of its own. */
export interface Scene {
  readonly axis: AxisSpec;
  /** Group by group, in order of start. Their lanes count from 1, through all groups. */
  readonly ranges: RangeGroup['ranges'];
  readonly bands: Record<'lanes' | 'merged' | 'gaps', Lanes>;
  /** From the first end that is not open to the last. */
  readonly from: number;
  readonly to: number;
}

export function sceneOf(groups: readonly RangeGroup[]): Scene {
  const moved = <Some extends Piece>(pieces: readonly Some[], group: RangeGroup): Some[] => {
    const shift = (group.offset ?? 0) - (groups[0].offset ?? 0);
    return pieces.map((piece) => ({ ...piece, from: piece.from + shift, to: piece.to + shift }));
  };
  const lanes: Piece[][] = [];
  const firstLanes: number[] = [];
  const ranges = groups.flatMap((group) => {
    const above = lanes.length;
    firstLanes.push(above);
    for (let lane = 0; lane < group.lanes; lane++) lanes.push([]);
    return moved(group.ranges, group).map((range) => ({ ...range, lane: above + range.lane }));
  });
  for (const range of ranges) lanes[range.lane - 1].push(range);
  const namesAt = (laneOf: (index: number) => number): Lanes['names'] =>
    new Map(groups.length > 1 ? groups.map(({ name }, index) => [laneOf(index), name]) : []);
  const oneEach = (kind: 'merged' | 'gaps'): Lanes => ({
    lanes: groups.map((group) => moved(group[kind], group)),
    names: namesAt((index) => index),
  });
  const ends = ranges.flatMap(({ from, to }) => [from, to]).filter((end) => Math.abs(end) < FAR);
  return {
    axis: groups[0].axis,
    ranges,
    bands: {
      lanes: { lanes, names: namesAt((index) => firstLanes[index]) },
      merged: oneEach('merged'),
      gaps: oneEach('gaps'),
    },
    from: ends.reduce((a, b) => Math.min(a, b)),
    to: ends.reduce((a, b) => Math.max(a, b)),
  };
}
