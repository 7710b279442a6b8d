import { Frame } from '../../batch/frames';
import { KeyReader } from '../../key-reader';
import { KeyWriter } from '../../key-writer';
import { compareBytes, decodeUtf8 } from '../../utf8';
import { keepsLines } from '../options';
import { hasGroups, type RangePlan } from '../plan';
import type { RowReader } from '../row-reader';
import type { RangeTaker } from '../run';
import { CLOSER_KEY_LENGTH, COMMENT_KEY_LENGTH, RangeKeyExtractor } from './range-key-extractor';

/** Turns the sorted frames of a RangeKeyExtractor back into ranges. */
export class FrameFeeder {
  comments = 0;
  readonly closers: string[] = [];
  private readonly frame: Frame;
  private readonly key = new KeyReader();
  private readonly values = new KeyWriter();
  private readonly hasGroups: boolean;
  private readonly keepsLines: boolean;
  /** How the keys of the current group begin. */
  private group = Uint8Array.of(0);

  constructor(
    private readonly plan: RangePlan,
    private readonly reader: RowReader,
    private readonly taker: RangeTaker,
  ) {
    this.frame = new Frame({ extractor: new RangeKeyExtractor(plan), verbatim: false });
    this.hasGroups = hasGroups(plan);
    this.keepsLines = keepsLines(plan.op);
  }

  feed(frames: Uint8Array): void {
    const { frame } = this;
    for (let at = 0; frame.moveTo(frames, at); at = frame.end) {
      const keyLength = frame.keyEnd - frame.keyStart;
      if (keyLength === COMMENT_KEY_LENGTH) this.comments++;
      else if (keyLength === CLOSER_KEY_LENGTH) this.closers.push(this.line());
      else this.feedRange();
    }
  }

  private feedRange(): void {
    const { frame, key } = this;
    const { domain } = this.reader;
    key.moveTo(frame.bytes, this.hasGroups ? this.passGroup() : frame.keyStart);
    if (!domain.decode) return this.feedLine();
    const start = domain.decode(key);
    key.invert();
    const end = domain.decode(key);
    key.invert();
    const input = this.input();
    this.give(start, end, key.at < frame.keyEnd ? key.byte() : 0, input);
  }

  /** For values whose spelling the key does not hold. */
  private feedLine(): void {
    const { start, end, marks } = this.reader.row(this.line());
    if (this.plan.inputs > 1) {
      // The input's number lies past the values' keys, whose length only writing them again can tell.
      this.values.length = 0;
      for (const cut of [start, end]) this.reader.domain.encode(cut, this.values);
      this.key.at += this.values.length;
    }
    this.give(start, end, marks, this.input());
  }

  private give(start: unknown, end: unknown, marks: number, input: number): void {
    if (!this.keepsLines) return this.taker.add(start, end, marks, input);
    const { bytes, recordStart, recordEnd, end: frameEnd } = this.frame;
    this.taker.addLine?.(start, end, bytes, recordStart, recordEnd, frameEnd - recordEnd > 1 ? '\r\n' : '\n');
  }

  /** Enters the frame's group if that is new, and returns where the key goes on. */
  private passGroup(): number {
    const { bytes, keyStart } = this.frame;
    const { group } = this;
    if (compareBytes(group, 0, group.length, bytes, keyStart, keyStart + group.length) !== 0) {
      const groupEnd = bytes.indexOf(0, keyStart);
      this.group = Uint8Array.from(bytes.subarray(keyStart, groupEnd + 1));
      this.taker.enter(decodeUtf8(bytes, keyStart, groupEnd));
    }
    return keyStart + this.group.length;
  }

  private input(): number {
    return this.plan.inputs > 1 ? this.key.count() : 0;
  }

  private line(): string {
    return decodeUtf8(this.frame.bytes, this.frame.recordStart, this.frame.recordEnd);
  }
}
