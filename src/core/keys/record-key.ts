import { KeyWriter } from '../key-writer';
import { compareBytes } from '../utf8';
import { Outcome, type KeyExtractor } from './key-extractor';

/** One record with its key, for work that takes records one at a time. It can be read anew without allocating. */
export class RecordKey {
  /** A copy, since the caller's buffer may be reused. */
  readonly record = new KeyWriter();
  private readonly key = new KeyWriter();
  private outcome = Outcome.Keyed;

  constructor(private readonly extractor: KeyExtractor) {}

  get isUnparsed(): boolean {
    return (this.outcome & Outcome.Unparsed) !== 0;
  }

  read(bytes: Uint8Array, start: number, end: number): this {
    this.record.length = this.key.length = 0;
    this.record.append(bytes, start, end);
    this.outcome = this.extractor.encode(bytes, start, end, this.key, 0);
    return this;
  }

  compareTo(other: RecordKey): number {
    return compareBytes(this.key.bytes, 0, this.key.length, other.key.bytes, 0, other.key.length);
  }
}
