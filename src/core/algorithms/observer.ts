import type { Span } from '../span';

/** Two neighbouring spans, which meet at `middle`. */
export interface Halves extends Span {
  readonly middle: number;
}

/** A turn in an algorithm's own story, which its comparisons and moves do not tell by themselves. */
export type Milestone =
  /** A span is cut in two; two sorted runs begin to merge; or they are found to need no merging. */
  | (Halves & { readonly kind: 'split' | 'merging' | 'joined' })
  /** A span is now sorted in itself; was found so; or was found descending, and is about to be reversed. */
  | (Span & { readonly kind: 'run' | 'found' | 'descending' })
  /** A span is handed to insertion sort for being short, or to heapsort after too many bad pivots. */
  | (Span & { readonly kind: 'short' | 'fallback' })
  /** A span is about to be made a heap; or now is one. */
  | (Span & { readonly kind: 'heapify' | 'heap' })
  /** A span holds what it will hold in the end. */
  | (Span & { readonly kind: 'settled' })
  /** The pivot of a span was chosen; or has reached its place. */
  | (Span & { readonly kind: 'pivot' | 'partitioned'; readonly at: number })
  /** The next `count` records of a merge were found by one search. */
  | { readonly kind: 'gallop'; readonly count: number }
  /** A pass begins over records that lie `gap` apart. */
  | { readonly kind: 'gap'; readonly gap: number }
  /** A span is about to be dealt into buckets of these sizes, by its keys' byte at `depth` or else by value. */
  | (Span & { readonly kind: 'buckets'; readonly sizes: ArrayLike<number>; readonly depth?: number })
  /** A span is back from its buckets. */
  | (Span & { readonly kind: 'gathered' })
  /** The records are not in order, so chance gets another turn. */
  | { readonly kind: 'gamble' };

/** Sees all that an algorithm does. Records are named by their index in the input. */
export interface Observer {
  compared(a: number, b: number, sign: number): void;
  /** The records at two positions changed places. */
  swapped(i: number, j: number): void;
  /** A record left the row for scratch space, where `slot` is the position that it is kept for or came from. */
  lifted(record: number, slot: number): void;
  placed(record: number, at: number): void;
  reached(milestone: Milestone): void;
}
