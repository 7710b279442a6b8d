import type { Scene, Spot, Step } from './trace';

/** How things stand after a step. */
export interface Frame {
  readonly step: Step;
  /** For each card. */
  readonly spots: readonly Spot[];
  readonly scene: Scene;
  /** So far. */
  readonly comparisons: number;
  readonly moves: number;
}

/** One frame for each step. */
export function replay(cards: number, steps: readonly Step[]): Frame[] {
  let spots = Array.from({ length: cards }, (_, at) => ({ at, aside: false }));
  let scene: Scene = { marks: [] };
  let comparisons = 0;
  let moves = 0;
  return steps.map((step) => {
    if (step.moves.length > 0) spots = [...spots];
    for (const { card, at, aside } of step.moves) spots[card] = { at, aside };
    scene = step.scene ?? scene;
    comparisons += Number(step.kind === 'compare');
    moves += step.moves.length;
    return { step, spots, scene, comparisons, moves };
  });
}

/** The card at each position of the row, with a hole where there is none. */
export function rowOf({ spots }: Frame): (number | undefined)[] {
  const row = new Array<number | undefined>(spots.length).fill(undefined);
  spots.forEach(({ at, aside }, card) => {
    if (!aside) row[at] = card;
  });
  return row;
}
