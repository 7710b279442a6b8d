import { Queue } from '../../algorithms/priority-queue';
import { KeyReader } from '../../key-reader';
import { KeyWriter } from '../../key-writer';
import { compareBytes } from '../../utf8';
import type { Spool } from '../spool';

/** What is read back at once. A merge holds as much of each run. */
const BLOCK_SIZE = 8 * 1024;
/** What a value takes besides its bytes: its place, and that place again while it is sorted. */
const OVERHEAD = 16;

/** Values that were put aside together. Each function loads a block of them. */
export type Run = readonly ((into: Values) => void)[];

/** Byte strings in one buffer, each after its length, so that millions of them leave no garbage. */
export class Values {
  private readonly writer = new KeyWriter();
  private readonly reader = new KeyReader();
  /** Where each value's length stands. */
  private readonly places: number[] = [];
  count = 0;

  get bytes(): Uint8Array {
    return this.writer.bytes;
  }

  get size(): number {
    return this.writer.length + OVERHEAD * this.count;
  }

  add(bytes: Uint8Array, start: number, end: number): void {
    this.places[this.count++] = this.writer.length;
    this.writer.pushCount(end - start);
    this.writer.append(bytes, start, end);
  }

  start(index: number): number {
    this.lengthAt(this.places[index]);
    return this.reader.at;
  }

  end(index: number): number {
    return this.lengthAt(this.places[index]) + this.reader.at;
  }

  compare(index: number, other: Values, otherIndex: number): number {
    return compareBytes(this.bytes, this.start(index), this.end(index), other.bytes, other.start(otherIndex), other.end(otherIndex));
  }

  clear(): void {
    this.count = this.writer.length = 0;
  }

  /** Leaves each value once, in byte order. */
  sortDistinct(): void {
    if (this.count < 2) return;
    const order = Array.from({ length: this.count }, (_, index) => index).sort((a, b) => this.compare(a, this, b));
    const kept = order.filter((index, i) => i === 0 || this.compare(index, this, order[i - 1]) !== 0);
    kept.map((index) => this.places[index]).forEach((place, index) => (this.places[index] = place));
    this.count = kept.length;
  }

  putInto(spool: Spool): Run {
    const run: Run[number][] = [];
    const block = new KeyWriter();
    for (let index = 0; index < this.count; index++) {
      block.append(this.bytes, this.places[index], this.end(index));
      if (block.length < BLOCK_SIZE && index < this.count - 1) continue;
      run.push(Values.loader(spool.put(block.bytes.subarray(0, block.length))));
      block.length = 0;
    }
    return run;
  }

  private static loader(get: () => Uint8Array): Run[number] {
    return (into) => {
      const bytes = get();
      into.clear();
      into.writer.append(bytes, 0, bytes.length);
      for (let at = 0; at < bytes.length; at = into.end(into.count++)) into.places[into.count] = at;
    };
  }

  /** Leaves the reader at the value's first byte. */
  private lengthAt(place: number): number {
    this.reader.moveTo(this.bytes, place);
    return this.reader.count();
  }
}

/** Merges sorted runs into blocks that have each value once. Each must be loaded before the next is asked for. */
export function* distinctOf(runs: readonly Run[]): Generator<Run[number]> {
  type Head = { readonly blocks: Run; block: number; readonly values: Values; index: number };
  const heads = new Queue<Head>((a, b) => a.values.compare(a.index, b.values, b.index) < 0);
  const advance = (head: Head): void => {
    if (++head.index >= head.values.count) {
      if (head.block === head.blocks.length) return;
      head.blocks[head.block++](head.values);
      head.index = 0;
    }
    heads.add(head);
  };
  for (const blocks of runs) advance({ blocks, block: 0, values: new Values(), index: 0 });
  const load = (into: Values): void => {
    into.clear();
    for (let head = heads.first; head; head = heads.first) {
      const { values, index } = head;
      const isNew = into.count === 0 || values.compare(index, into, into.count - 1) !== 0;
      if (isNew && into.size > BLOCK_SIZE) return;
      if (isNew) into.add(values.bytes, values.start(index), values.end(index));
      heads.removeFirst();
      advance(head);
    }
  };
  while (heads.first) yield load;
}
