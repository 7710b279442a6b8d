import { Queue } from '../../algorithms/priority-queue';
import type { Axis } from './sweep';

/** Gives each range, taken in order of start, the first lane from 1 in which it overlaps nothing. */
export class Lanes<V> {
  private readonly busy: Queue<{ lane: number; end: V }>;
  private readonly free = new Queue<number>((a, b) => a < b);
  private opened = 0;

  constructor(private readonly axis: Axis<V>) {
    this.busy = new Queue((a, b) => axis.compare(a.end, b.end) < 0);
  }

  place(start: V, end: V): number {
    // An empty range overlaps nothing, and takes up no room.
    if (this.axis.compare(start, end) >= 0) return 1;
    for (
      let next = this.busy.first;
      next && this.axis.compare(next.end, start) <= 0;
      next = this.busy.first
    ) {
      this.free.add(next.lane);
      this.busy.removeFirst();
    }
    const lane = this.free.first ?? ++this.opened;
    this.free.removeFirst();
    this.busy.add({ lane, end });
    return lane;
  }
}
