import { KeyReader } from '../key-reader';
import { KeyWriter } from '../key-writer';
import { compareBytes } from '../utf8';
import type { Domain } from './kinds/domain';
import type { Spool } from './spool';
import { MergeSweep } from './sweeps/merge';

/** Stands for the length of a group's key before a range of the same group. */
const SAME_GROUP = 0;

/**
 * What some ranges cover, in all their groups. It is given them in order, and is then asked about other ranges in the
 * same order. So it reads its merged ranges back just once, and they need not be in memory.
 */
export class Cover<V> {
  private readonly merge: MergeSweep<V>;
  private readonly tape = new KeyWriter();
  private readonly blocks: (() => Uint8Array)[] = [];
  private readonly reader = new KeyReader();
  private block: Uint8Array = new Uint8Array(0);
  private group: Uint8Array = Uint8Array.of(0);
  private written: Uint8Array | undefined;
  private isAsked = false;
  /** The first merged range that may still matter. Its group comes before the current one, or after, by `order`. */
  private next: { group: Uint8Array; start: V; end: V } | undefined;
  private order = 0;

  constructor(
    private readonly domain: Domain<V>,
    private readonly spool: Spool,
  ) {
    this.merge = new MergeSweep(domain, {}, (start, end) => this.write(start, end));
  }

  /** `key` is the group's key. */
  enter(key: Uint8Array): void {
    this.merge.finish();
    this.group = key;
    this.compareGroups();
  }

  add(start: V, end: V): void {
    if (this.domain.compare(start, end) < 0) this.merge.add(start, end);
  }

  overlaps(start: V, end: V): boolean {
    const { compare } = this.domain;
    if (!this.isAsked) this.rewind();
    while (this.next && (this.order < 0 || (this.order === 0 && compare(this.next.end, start) <= 0)))
      this.advance();
    return (
      this.next !== undefined &&
      this.order === 0 &&
      compare(this.next.start, end) < 0 &&
      compare(start, end) < 0
    );
  }

  private write(start: V, end: V): void {
    const { tape, group } = this;
    tape.pushCount(group === this.written ? SAME_GROUP : group.length);
    if (group !== this.written) tape.append((this.written = group), 0, group.length);
    this.domain.encode(start, tape);
    this.domain.encode(end, tape);
    if (tape.length < this.spool.limit) return;
    this.blocks.push(this.spool.put(tape.bytes.subarray(0, tape.length)));
    tape.length = 0;
  }

  private rewind(): void {
    this.merge.finish();
    this.isAsked = true;
    this.blocks.push(() => this.tape.bytes.subarray(0, this.tape.length));
    this.advance();
  }

  private advance(): void {
    const { reader, domain } = this;
    if (reader.at === this.block.length)
      reader.moveTo((this.block = this.blocks.shift()?.() ?? new Uint8Array(0)), 0);
    if (this.block.length === 0) return (this.next = undefined);
    const length = reader.count();
    const group =
      this.next && length === SAME_GROUP
        ? this.next.group
        : this.block.slice(reader.at, (reader.at += length));
    this.next = { group, start: domain.decode(reader), end: domain.decode(reader) };
    if (length !== SAME_GROUP) this.compareGroups();
  }

  private compareGroups(): void {
    const { next, group } = this;
    if (next) this.order = compareBytes(next.group, 0, next.group.length, group, 0, group.length);
  }
}
