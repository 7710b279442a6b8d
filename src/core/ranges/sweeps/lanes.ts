import { Heap } from './heap';
import type { Axis } from './sweep';

/** Gives each range, taken in order of start, the first lane from 1 in which it overlaps nothing. */
export class Lanes<V> {
  private readonly busy: Heap<{ lane: number; end: V }>;
  private readonly free = new Heap<number>((a, b) => a - b);
  private opened = 0;

  constructor(private readonly axis: Axis<V>) {
    this.busy = new Heap((a, b) => axis.compare(a.end, b.end));
  }

  place(start: V, end: V): number {
    // An empty range overlaps nothing, and takes up no room.
    if (this.axis.compare(start, end) >= 0) return 1;
    for (let next = this.busy.top; next && this.axis.compare(next.end, start) <= 0; next = this.busy.top) {
      this.free.push(next.lane);
      this.busy.pop();
    }
    const lane = this.free.pop() ?? ++this.opened;
    this.busy.push({ lane, end });
    return lane;
  }
}
