/**
 * All that a sweep knows about values. Inside Riffle every range is half-open, and its ends are cuts:
 * a value stands for the cut just below it, and `after` gives the cut just above.
 */
export interface Axis<V> {
  compare(a: V, b: V): number;
  after(value: V): V;
  /** The last value below a cut. Where values lie densely, the value at the cut. */
  before(cut: V): V;
  /** Whether no more than `gap` lies between the cuts `from` and `to`. */
  within(from: V, to: V, gap: number): boolean;
  /** How many values lie between two cuts. Absent where values lie densely. */
  count?(from: V, to: V): number;
}

export interface Span<V> {
  readonly start: V;
  readonly end: V;
}

/** Takes ranges that are not empty, in order of start, and emits each result as soon as it is sure. */
export interface Sweep<V> {
  add(start: V, end: V, input: number): void;
  /** Emits what is left. The sweep can then take the ranges of another label. */
  finish(): void;
}

export type Emit<V, Detail = void> = (start: V, end: V, detail: Detail) => void;
