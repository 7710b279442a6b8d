import { Queue } from '../../algorithms/priority-queue';
import { KeyReader } from '../../key-reader';
import { KeyWriter } from '../../key-writer';
import { compareBytes } from '../../utf8';
import type { Spool } from '../spool';

/** What is read back at once. A merge holds as much of each run. */
const BLOCK_SIZE = 8 * 1024;
/** What a value takes besides its bytes: its start, its end and its place in the order. */
const OVERHEAD = 24;

/** Values that were put aside together. Each function loads a block of them. */
export type Run = readonly ((into: Values) => void)[];

/** Byte strings in one buffer, so that millions of them leave no garbage. */
export class Values {
  count = 0;
  private readonly writer = new KeyWriter();
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** The values in order, by their places in `starts` and `ends`. */
  private readonly order: number[] = [];

  get bytes(): Uint8Array {
    return this.writer.bytes;
  }

  get size(): number {
    return this.writer.length + OVERHEAD * this.count;
  }

  add(bytes: Uint8Array, start: number, end: number): void {
    const index = this.count++;
    this.order[index] = index;
    this.starts[index] = this.writer.length;
    this.writer.append(bytes, start, end);
    this.ends[index] = this.writer.length;
  }

  start(index: number): number {
    return this.starts[this.order[index]];
  }

  end(index: number): number {
    return this.ends[this.order[index]];
  }

  compare(index: number, other: Values, otherIndex: number): number {
    return compareBytes(
      this.bytes,
      this.start(index),
      this.end(index),
      other.bytes,
      other.start(otherIndex),
      other.end(otherIndex),
    );
  }

  clear(): void {
    this.count = this.writer.length = 0;
  }

  /** Leaves each value once, in byte order. Nothing may be added until they are cleared. */
  sortDistinct(): void {
    const { bytes, starts, ends, order, count } = this;
    if (count < 2) return;
    order.length = count;
    order.sort((a, b) => compareBytes(bytes, starts[a], ends[a], bytes, starts[b], ends[b]));
    this.count = 1;
    for (let i = 1; i < count; i++)
      if (this.compare(i, this, this.count - 1) !== 0) order[this.count++] = order[i];
  }

  /** In a block, each value follows its length. */
  putInto(spool: Spool): Run {
    const run: Run[number][] = [];
    const block = new KeyWriter();
    for (let index = 0; index < this.count; index++) {
      block.pushCount(this.end(index) - this.start(index));
      block.append(this.bytes, this.start(index), this.end(index));
      if (block.length < BLOCK_SIZE && index < this.count - 1) continue;
      run.push(loaderOf(spool.put(block.bytes.subarray(0, block.length))));
      block.length = 0;
    }
    return run;
  }
}

function loaderOf(get: () => Uint8Array): Run[number] {
  return (into) => {
    const bytes = get();
    const reader = new KeyReader();
    into.clear();
    for (reader.moveTo(bytes, 0); reader.at < bytes.length;) {
      const length = reader.count();
      into.add(bytes, reader.at, (reader.at += length));
    }
  };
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
