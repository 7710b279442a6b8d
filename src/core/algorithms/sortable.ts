/** Keys packed end to end: key `i` is `bytes[offsets[i], offsets[i + 1])`. */
export interface ByteKeys {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** What an algorithm sees of the records: their indexes, from 0, and ways to order them. All ascending. */
export interface Sortable {
  readonly length: number;
  readonly compare: (a: number, b: number) => number;
  /** For radix sort, where the order has them. */
  readonly byteKeys?: ByteKeys;
  /** For counting sort, where the order has them: a safe integer for each record, or Infinity for no key. */
  readonly integers?: ArrayLike<number>;
}
