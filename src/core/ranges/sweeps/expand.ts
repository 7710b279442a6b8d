import { RiffleError } from '../../errors';
import { grouped } from '../../words';
import type { Axis } from './sweep';

/** Room for every code point or a /9 network, while a slip of the finger cannot fill a disk. */
export const MAX_EXPANDED = 10_000_000;

/** Holds merged ranges back until all are known, so that too many values are refused before any is written. */
export class Expansion<V, Label> {
  /** Each label's starts and ends in turn, which takes far less room than an object for each range. */
  private readonly groups: { label: Label; cuts: V[] }[] = [];
  private total = 0;

  constructor(
    private readonly axis: Axis<V>,
    private readonly limit = MAX_EXPANDED,
  ) {
    if (!axis.count) {
      throw new RiffleError(
        'option',
        'These ranges cannot be expanded, since their values have no next one.',
      );
    }
  }

  add(label: Label, start: V, end: V): void {
    this.total += this.axis.count?.(start, end) ?? Infinity;
    if (this.total > this.limit) {
      throw new RiffleError(
        'limit',
        `These ranges hold more than ${grouped(this.limit)} values, the most that expand writes. Expand a part of them.`,
      );
    }
    if (this.groups.length === 0 || this.groups.at(-1)?.label !== label)
      this.groups.push({ label, cuts: [] });
    this.groups.at(-1)?.cuts.push(start, end);
  }

  *values(): Generator<[Label, V]> {
    const { axis } = this;
    for (const { label, cuts } of this.groups) {
      for (let i = 0; i < cuts.length; i += 2) {
        for (let value = cuts[i]; axis.compare(value, cuts[i + 1]) < 0; value = axis.after(value)) {
          yield [label, value];
        }
      }
    }
  }
}
