import { RiffleError } from '../../errors';
import { formatCount } from '../../format';
import { MergeSweep } from './merge';
import type { Axis } from './sweep';

/** Room for every code point or a /9 network, while a slip of the finger cannot fill a disk. */
const MAX_EXPANDED = 10_000_000;

/** Takes the ranges before `expand` does, so that too many values are refused before any is written. */
export class ExpansionCheck<V> {
  private readonly sweep: MergeSweep<V>;
  private total = 0;

  constructor(
    private readonly axis: Axis<V>,
    limit = MAX_EXPANDED,
  ) {
    const { count } = axis;
    if (!count) {
      throw new RiffleError(
        'option',
        'These ranges cannot be expanded, since their values have no next one.',
      );
    }
    this.sweep = new MergeSweep(axis, {}, (start, end) => {
      this.total += count(start, end);
      if (this.total <= limit) return;
      throw new RiffleError(
        'limit',
        `These ranges hold more than ${formatCount(limit)} values, the most that expand writes. Expand a part of them.`,
      );
    });
  }

  enter(): void {
    this.sweep.finish();
  }

  add(start: V, end: V): void {
    if (this.axis.compare(start, end) < 0) this.sweep.add(start, end);
  }

  finish(): void {
    this.sweep.finish();
  }
}

export function* valuesBetween<V>(axis: Axis<V>, start: V, end: V): Generator<V> {
  for (let value = start; axis.compare(value, end) < 0; value = axis.after(value)) yield value;
}
