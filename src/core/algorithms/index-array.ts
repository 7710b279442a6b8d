import type { Observer } from './observer';

/**
 * The row of record indexes that an algorithm puts in order. Algorithms read `order` freely, but change it
 * only through these methods, so an observer misses nothing. Without one, each costs a branch never taken.
 */
export class IndexArray {
  readonly order: Uint32Array;

  constructor(
    readonly length: number,
    readonly compare: (a: number, b: number) => number,
    readonly observer?: Observer,
  ) {
    this.order = new Uint32Array(length);
    for (let i = 0; i < length; i++) this.order[i] = i;
  }

  /** Whether the record at position `i` belongs after the one at `j`. */
  exceeds(i: number, j: number): boolean {
    return this.compare(this.order[i], this.order[j]) > 0;
  }

  swap(i: number, j: number): void {
    if (i === j) return;
    const { order } = this;
    const record = order[i];
    order[i] = order[j];
    order[j] = record;
    this.observer?.swapped(i, j);
  }

  /** Takes the record at a position, for the caller to hold until it puts it back. */
  lift(at: number, slot = at): number {
    const record = this.order[at];
    this.observer?.lifted(record, slot);
    return record;
  }

  put(record: number, at: number): void {
    this.order[at] = record;
    this.observer?.placed(record, at);
  }
}
