import type { KeyWriter } from '../key-writer';

/** What came of encoding a record's key. */
export const enum Outcome {
  Keyed = 0,
  /** Some key is missing or did not parse. */
  Unparsed = 1,
  /** The line is no record, and is left out. */
  Skipped = 4,
}

/** Turns records into keys that compare as bytes. A record is `bytes[start, end)`, without its line ending. */
export interface KeyExtractor {
  /**
   * Appends the record's key. `input` numbers the input that the record came from, from 0. Throws a
   * RiffleError, without a place, for a record that must be refused.
   */
  encode(bytes: Uint8Array, start: number, end: number, key: KeyWriter, input: number): Outcome;
  /** Told before each batch whether its text has an escape character. Until told, any record may have one. */
  expectColours?(present: boolean): void;
  /** For counting sort: an integer that orders a record whose key parsed, or NaN. */
  integer?(bytes: Uint8Array, start: number, end: number): number;
}
