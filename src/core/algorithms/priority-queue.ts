/** A binary heap, whose `first` is an item that none precedes. */
export class Queue<T> {
  private readonly items: T[] = [];

  constructor(private readonly precedes: (a: T, b: T) => boolean) {}

  get first(): T | undefined {
    return this.items[0];
  }

  add(item: T): void {
    const { items } = this;
    let hole = items.length;
    for (let parent; hole > 0 && this.precedes(item, items[(parent = (hole - 1) >>> 1)]); hole = parent) {
      items[hole] = items[parent];
    }
    items[hole] = item;
  }

  removeFirst(): void {
    const { items } = this;
    const last = items.pop() as T;
    if (items.length === 0) return;
    let hole = 0;
    for (let child; (child = 2 * hole + 1) < items.length; hole = child) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[hole] = items[child];
    }
    items[hole] = last;
  }
}
