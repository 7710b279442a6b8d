/** Reads one sorted input of a merge, and notices where its key changes and where it is out of order. */
export class Cursor<T> {
  /** The current item, once `advance` has found one. */
  item!: T;
  done = false;
  /** Of the current item, from 0. */
  private index = -1;

  constructor(
    readonly input: number,
    private readonly source: Iterator<T>,
    private readonly compare: (a: T, b: T) => number,
    private readonly disorder: (item: T, input: number, index: number) => Error,
  ) {}

  /** Moves to the next item, and says whether there is one with the same key as the last. */
  advance(): boolean {
    const next = this.source.next();
    if (next.done) {
      this.done = true;
      return false;
    }
    const sign = ++this.index === 0 ? -1 : this.compare(this.item, next.value);
    if (sign > 0) throw this.disorder(next.value, this.input, this.index);
    this.item = next.value;
    return sign === 0;
  }

  close(): void {
    if (this.done) return;
    this.done = true;
    this.source.return?.();
  }
}
