// A frame is a record as it lies in a run: a header, the key, then the record with its line ending.
// The header is one little-endian word,
//
//   | record length: 15 bits | key length: 15 bits | Outcome: 2 bits |
//
// or, where a length does not fit, a word with the outcome alone and a word for each length, the key's first.
// Under a verbatim keying no key is stored: it is the record's first bytes.
import type { KeyExtractor } from '../keys/key-extractor';
import { contentEnd } from '../lines';
import { compareBytes } from '../utf8';

export const LONG_HEADER = 12;
const SHORT_HEADER = 4;

/** What is needed to read the frames of one job. */
export interface FrameFormat {
  readonly extractor: KeyExtractor;
  readonly verbatim: boolean;
}

/** A view of one frame, which can be moved along a buffer. */
export class Frame {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  keyStart = 0;
  keyEnd = 0;
  recordStart = 0;
  /** The end of the frame, and of the record's line ending. */
  end = 0;

  constructor(private readonly format: FrameFormat) {}

  /** Moves to the frame at `start`; false if `bytes` do not hold the whole of it. */
  moveTo(bytes: Uint8Array, start: number): boolean {
    if (start + SHORT_HEADER >= bytes.length) return false;
    const header = wordAt(bytes, start);
    const isShort = header >>> 17 !== 0;
    if (!isShort && start + LONG_HEADER >= bytes.length) return false;
    this.bytes = bytes;
    this.start = start;
    this.keyStart = start + (isShort ? SHORT_HEADER : LONG_HEADER);
    this.keyEnd = this.keyStart + (isShort ? (header >>> 2) & 0x7fff : wordAt(bytes, start + 4));
    this.recordStart = this.format.verbatim ? this.keyStart : this.keyEnd;
    this.end = this.recordStart + (isShort ? header >>> 17 : wordAt(bytes, start + 8));
    return this.end <= bytes.length;
  }

  /** Where the record's line ending begins. */
  get recordEnd(): number {
    return contentEnd(this.bytes, this.recordStart, this.end);
  }

  compare(other: Frame): number {
    return compareBytes(this.bytes, this.keyStart, this.keyEnd, other.bytes, other.keyStart, other.keyEnd);
  }
}

export function frameAt(format: FrameFormat, bytes: Uint8Array, start = 0): Frame {
  const frame = new Frame(format);
  frame.moveTo(bytes, start);
  return frame;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}
