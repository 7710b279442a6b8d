import type { Milestone, Observer } from '../algorithms/observer';
import { sceneAfter, type BucketNamer } from './scenes';
import { describeComparison, describeMilestone } from './sentences';
import type { Move, Scene, Step } from './trace';

/** Writes down, as steps that a person can follow, what an algorithm does. */
export class Recorder implements Observer {
  readonly steps: Step[] = [];
  /** The card that was last put at each position. */
  private readonly row: number[];
  private scene: Scene = { marks: [] };
  /** Moves that are better seen at once, such as a shuffle, join the last step while it is of their kind. */
  private joining?: 'swap' | 'lift';
  /** Cards on their way back from buckets, which all return in one step. */
  private gathering: Move[] = [];

  constructor(
    private readonly names: readonly string[],
    /** The algorithm is being made stable. */
    private readonly breaksTies: boolean,
    private readonly nameBucket: BucketNamer,
  ) {
    this.row = names.map((_, card) => card);
  }

  compared(a: number, b: number, sign: number): void {
    const sentence = describeComparison(this.names[a], this.names[b], sign, this.breaksTies);
    this.add({ kind: 'compare', sentence, focus: [a, b], moves: [] });
  }

  swapped(i: number, j: number): void {
    const { row, names } = this;
    [row[i], row[j]] = [row[j], row[i]];
    const moves = [i, j].map((at) => ({ card: row[at], at, aside: false }));
    if (this.joining === 'swap') this.join(moves);
    else this.move(`Swap ${names[row[j]]} and ${names[row[i]]}.`, moves);
  }

  lifted(card: number, slot: number): void {
    const moves = [{ card, at: slot, aside: true }];
    if (this.scene.buckets) return this.move(`Deal ${this.names[card]} into its bucket.`, moves);
    if (this.joining === 'lift') return this.join(moves, (count) => `Set a run of ${count} aside.`);
    this.move(`Set ${this.names[card]} aside.`, moves);
    this.joining = 'lift';
  }

  placed(card: number, at: number): void {
    const move = { card, at, aside: false };
    this.row[at] = card;
    if (this.scene.buckets) this.gathering.push(move);
    else this.move(`Move ${this.names[card]} to position ${at + 1}.`, [move]);
  }

  reached(milestone: Milestone): void {
    const sentence = describeMilestone(milestone, (at) => this.names[this.row[at]]);
    this.scene = sceneAfter(this.scene, milestone, this.row, this.nameBucket);
    this.add({ kind: 'note', sentence, focus: [], moves: this.gathering.splice(0), scene: this.scene });
    if (milestone.kind === 'gamble' || milestone.kind === 'descending') this.joining = 'swap';
  }

  private add(step: Step): void {
    this.steps.push(step);
    this.joining = undefined;
  }

  private move(sentence: string, moves: readonly Move[]): void {
    this.add({ kind: 'move', sentence, focus: moves.map(({ card }) => card), moves });
  }

  private join(more: readonly Move[], retell?: (moves: number) => string): void {
    const last = this.steps.pop() as Step;
    const moves = [...last.moves, ...more];
    const sentence = retell?.(moves.length) ?? last.sentence;
    this.steps.push({ ...last, kind: 'move', sentence, focus: moves.map(({ card }) => card), moves });
  }
}
