import { Frame } from '../../batch/frames';
import { KeyReader } from '../../key-reader';
import { decodeUtf8 } from '../../utf8';
import { isSmallSpan, SMALL_SPAN_LENGTH, smallEnd, smallStart } from '../big-integer';
import { keepsLines } from '../options';
import type { RangePlan } from '../plan';
import type { Readers } from '../readers/readers';
import type { RangeTaker } from '../run';
import { hasDirectives } from '../source';
import { COMMENT_KEY_LENGTH, KEPT_KEY_LENGTH, PLACE_LENGTH, RangeKeyExtractor } from './range-key-extractor';

/** Turns the sorted frames of a RangeKeyExtractor back into ranges. */
export class FrameFeeder {
  comments = 0;
  readonly closers: string[] = [];
  private readonly format: RangeKeyExtractor;
  private readonly frame: Frame;
  private readonly key = new KeyReader();
  private readonly keepsLines: boolean;
  /** A key that is a small span and no more is all that is needed of its line. */
  private readonly takesBareSpans: boolean;
  /** How the keys of the current group begin. */
  private prefix: Uint8Array | undefined;

  constructor(
    private readonly plan: RangePlan,
    private readonly readers: Readers,
    private readonly taker: RangeTaker,
  ) {
    this.format = new RangeKeyExtractor(plan, readers);
    this.frame = new Frame({ extractor: this.format, verbatim: false });
    this.keepsLines = keepsLines(plan.op);
    this.takesBareSpans = !this.keepsLines && !readers.needsLines;
  }

  feed(frames: Uint8Array): void {
    const { frame } = this;
    for (let at = 0; frame.moveTo(frames, at); at = frame.end) {
      const keyLength = frame.keyEnd - frame.keyStart;
      if (keyLength === COMMENT_KEY_LENGTH) this.comments++;
      else if (keyLength === KEPT_KEY_LENGTH)
        this.keep(decodeUtf8(frame.bytes, frame.recordStart, frame.recordEnd));
      else this.feedRange();
    }
  }

  private keep(line: string): void {
    if (hasDirectives(this.plan.sources[0])) this.taker.writeLine?.(line);
    else this.closers.push(line);
  }

  private feedRange(): void {
    const { frame, format } = this;
    const { bytes } = frame;
    const at = format.hasGroups ? this.passGroup() : frame.keyStart + Number(format.hasSide);
    if (this.takesBareSpans && at + SMALL_SPAN_LENGTH === frame.keyEnd && isSmallSpan(bytes, at))
      this.taker.add(smallStart(bytes, at), smallEnd(bytes, at), 0, 0);
    else this.feedAny(at);
  }

  private feedAny(at: number): void {
    const { frame, key, format, taker } = this;
    const { domain, needsLines } = this.readers;
    key.moveTo(frame.bytes, at);
    const start = domain.decode(key);
    key.invert();
    const end = domain.decode(key);
    key.invert();
    const input = format.hasInputs ? key.count() : 0;
    if (this.keepsLines) {
      const { bytes, recordStart, recordEnd } = frame;
      taker.addLine?.(
        start,
        end,
        input,
        bytes,
        recordStart,
        recordEnd,
        frame.end - recordEnd > 1 ? '\r\n' : '\n',
      );
    } else if (needsLines && taker.addRead) {
      const reader = this.readers.of(input);
      reader.read(frame.bytes, frame.recordStart, frame.recordEnd);
      taker.addRead(reader, input);
    } else
      taker.add(
        start,
        end,
        key.at < frame.keyEnd - (format.hasPlace ? PLACE_LENGTH : 0) ? key.byte() : 0,
        input,
      );
  }

  /** Enters the frame's group if that is new, and returns where the key goes on. */
  private passGroup(): number {
    const { bytes, keyStart, keyEnd } = this.frame;
    let { prefix } = this;
    if (!prefix || !startsWith(bytes, keyStart, prefix)) {
      this.key.moveTo(bytes, keyEnd - PLACE_LENGTH);
      const nameAt = keyStart + (this.format.hasPlace ? this.key.uint32() : Number(this.format.hasSide));
      const nameEnd = bytes.indexOf(0, nameAt);
      prefix = this.prefix = Uint8Array.from(bytes.subarray(keyStart, nameEnd + 1));
      this.taker.enter(decodeUtf8(bytes, nameAt, nameEnd));
    }
    return keyStart + prefix.length;
  }
}

function startsWith(bytes: Uint8Array, at: number, prefix: Uint8Array): boolean {
  let differences = 0;
  for (let i = 0; i < prefix.length; i++) differences |= bytes[at + i] ^ prefix[i];
  return differences === 0;
}
