import type { Axis, Emit, Sweep } from './sweep';

/** Emits each longest piece that one set of inputs covers, with their numbers from 0, ascending. */
export class CoverageSweep<V> implements Sweep<V> {
  /** The inputs that cover the cut `from`, ascending. */
  private covering: number[] = [];
  /** For each of those inputs, the cut up to which it is known to cover without a break. */
  private readonly until: V[] = [];
  private from!: V;

  constructor(
    private readonly axis: Axis<V>,
    private readonly emit: Emit<V, readonly number[]>,
  ) {}

  add(start: V, end: V, input: number): void {
    // An input that ends just at `start` stays, since a range yet to come may carry it on.
    while (this.covering.length > 0 && this.axis.compare(this.nearestEnd(), start) < 0) this.passNearestEnd();
    if (this.covering.includes(input)) {
      if (this.axis.compare(end, this.until[input]) > 0) this.until[input] = end;
      return;
    }
    this.cutAt(start);
    this.covering = [...this.covering, input].sort((a, b) => a - b);
    this.until[input] = end;
  }

  finish(): void {
    while (this.covering.length > 0) this.passNearestEnd();
  }

  private nearestEnd(): V {
    let nearest = this.until[this.covering[0]];
    for (const input of this.covering) {
      if (this.axis.compare(this.until[input], nearest) < 0) nearest = this.until[input];
    }
    return nearest;
  }

  private passNearestEnd(): void {
    const cut = this.nearestEnd();
    this.cutAt(cut);
    this.covering = this.covering.filter((input) => this.axis.compare(this.until[input], cut) > 0);
  }

  private cutAt(cut: V): void {
    if (this.covering.length > 0 && this.axis.compare(this.from, cut) < 0) {
      this.emit(this.from, cut, this.covering);
    }
    this.from = cut;
  }
}

/** Emits what all of `inputs` cover. */
export function intersectSweep<V>(axis: Axis<V>, inputs: number, emit: Emit<V>): Sweep<V> {
  return new CoverageSweep(axis, (start, end, covering) => {
    if (covering.length === inputs) emit(start, end);
  });
}

/** Emits what the first input covers and no other. */
export function subtractSweep<V>(axis: Axis<V>, emit: Emit<V>): Sweep<V> {
  return new CoverageSweep(axis, (start, end, covering) => {
    if (covering.length === 1 && covering[0] === 0) emit(start, end);
  });
}
