import type { ByteKeys, Sortable } from '../algorithms/sortable';
import { withPlace } from '../errors';
import { whileSteady } from '../kernel/record-window';
import { KeyWriter } from '../key-writer';
import { Outcome, type KeyExtractor } from '../keys/key-extractor';
import { compareBytes } from '../utf8';

/** Record `i` is `text[starts[i], starts[i + 1])`, and its line ending begins at `ends[i]`. */
export interface RecordTable {
  readonly text: Uint8Array;
  readonly length: number;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** Whether `text` has the byte that begins a colour code, where that is known already. */
  readonly hasEscape?: boolean;
}

export const ESCAPE = 0x1b;

/** Key `i` is `bytes[starts[i], ends[i])`. */
export interface KeyTable {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

const NOTHING = new Uint32Array(0);

/** Records with their keys. A batch is loaded again and again, so that a large job allocates nothing. */
export class RecordBatch implements Sortable {
  records: RecordTable = { text: new Uint8Array(0), length: 0, starts: NOTHING, ends: NOTHING };
  keys: KeyTable = { bytes: this.records.text, starts: NOTHING, ends: NOTHING };
  outcomes = new Uint8Array(0);
  length = 0;
  /** How many records had each outcome. */
  unparsed = 0;
  skipped = 0;
  private readonly writer = new KeyWriter();
  private offsets = NOTHING;

  /** With `verbatim`, the records are their own keys. */
  constructor(
    readonly extractor: KeyExtractor,
    readonly verbatim = false,
  ) {}

  /** Encodes the records' keys. An error's `place.line` is the record's index + 1. */
  load(records: RecordTable, input = 0): this {
    const { text, length, starts, ends } = records;
    this.records = records;
    this.length = length;
    this.unparsed = this.skipped = 0;
    if (this.offsets.length <= length) {
      this.offsets = new Uint32Array(length + (length >> 2) + 1);
      this.outcomes = new Uint8Array(this.offsets.length);
    }
    this.keys = this.verbatim
      ? { bytes: text, starts, ends }
      : whileSteady(text, () => this.encode(records, input));
    return this;
  }

  get byteKeys(): ByteKeys | undefined {
    return this.verbatim ? undefined : { bytes: this.keys.bytes, offsets: this.keys.starts };
  }

  /** Computed at each use: only counting sort asks. */
  get integers(): Float64Array {
    return Float64Array.from({ length: this.length }, (_, index) => this.integer(index));
  }

  /** Infinity for a record without a key, and NaN for a key that is no integer. */
  integer(index: number): number {
    const { text, starts, ends } = this.records;
    return this.isUnparsed(index)
      ? Infinity
      : (this.extractor.integer?.(text, starts[index], ends[index]) ?? NaN);
  }

  isUnparsed(index: number): boolean {
    return (this.outcomes[index] & Outcome.Unparsed) !== 0;
  }

  readonly compare = (a: number, b: number): number => {
    const { bytes, starts, ends } = this.keys;
    return compareBytes(bytes, starts[a], ends[a], bytes, starts[b], ends[b]);
  };

  private encode(records: RecordTable, input: number): KeyTable {
    const { extractor, writer, offsets } = this;
    const { text, length, hasEscape } = records;
    extractor.expectColours?.(hasEscape ?? text.includes(ESCAPE));
    writer.length = 0;
    this.encodeEach(records, input);
    const bytes = writer.bytes.subarray(0, writer.length);
    return { bytes, starts: offsets.subarray(0, length + 1), ends: offsets.subarray(1, length + 1) };
  }

  /** Nothing follows the loop: V8 compiles it while it runs, and would discard that on reaching code that has not run. */
  private encodeEach({ text, length, starts, ends }: RecordTable, input: number): void {
    const { extractor, writer, offsets, outcomes } = this;
    let index = 0;
    try {
      for (; index < length; index++) {
        const outcome = extractor.encode(text, starts[index], ends[index], writer, input);
        if (outcome !== Outcome.Keyed) this.tally(outcome, offsets[index]);
        outcomes[index] = outcome;
        offsets[index + 1] = writer.length;
      }
    } catch (error) {
      throw withPlace(error, { line: index + 1 });
    }
  }

  private tally(outcome: Outcome, keyStart: number): void {
    if (outcome & Outcome.Unparsed) this.unparsed++;
    if (outcome & Outcome.Skipped) {
      this.skipped++;
      this.writer.length = keyStart;
    }
  }
}
