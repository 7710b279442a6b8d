import type { JoinOptions } from '../options';
import type { Axis, Emit, Sweep } from './sweep';

/** Emits each run of ranges that overlap, touch or lie within `gap`, with the number of ranges in it. */
export class MergeSweep<V> implements Sweep<V> {
  private readonly gap: number;
  private readonly touching: boolean;
  private start!: V;
  private end!: V;
  private joined = 0;

  constructor(
    private readonly axis: Axis<V>,
    options: JoinOptions,
    private readonly emit: Emit<V, number>,
  ) {
    this.gap = options.gap ?? 0;
    this.touching = options.touching ?? true;
  }

  add(start: V, end: V): void {
    if (this.joined > 0 && this.reaches(start)) {
      if (this.axis.compare(end, this.end) > 0) this.end = end;
    } else {
      this.finish();
      this.start = start;
      this.end = end;
    }
    this.joined++;
  }

  finish(): void {
    if (this.joined > 0) this.emit(this.start, this.end, this.joined);
    this.joined = 0;
  }

  private reaches(start: V): boolean {
    const order = this.axis.compare(start, this.end);
    if (order <= 0) return order < 0 || this.touching;
    return this.gap > 0 && this.axis.within(this.end, start, this.gap);
  }
}

/** Emits what lies between the merged ranges. */
export function gapSweep<V>(axis: Axis<V>, options: JoinOptions, emit: Emit<V>): Sweep<V> {
  let previous: { end: V } | undefined;
  const merge = new MergeSweep(axis, { gap: options.gap }, (start, end) => {
    if (previous) emit(previous.end, start);
    previous = { end };
  });
  return {
    add: (start, end) => merge.add(start, end),
    finish() {
      merge.finish();
      previous = undefined;
    },
  };
}
