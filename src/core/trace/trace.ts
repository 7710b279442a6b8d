// A trace is plain data: it crosses from a worker to the editor, and from there to a page.
import type { Span } from '../span';
import type { About } from './trace-input';

/** A record as it is shown. Steps name a card by its index, which is also the position it starts at. */
export interface Card {
  readonly label: string;
  /** Of its key among the distinct keys, from 0. */
  readonly rank: number;
  /** Where several have its key: which of them it was in the input, from 1. */
  readonly tie?: number;
}

/** Where a card is: in the row, or set aside under a position of it. */
export interface Spot {
  readonly at: number;
  readonly aside: boolean;
}

export interface Move extends Spot {
  readonly card: number;
}

/** A bracket around positions. A `part` is yet to be sorted, a `run` is sorted, and `live` is being worked on. */
export interface Mark extends Span {
  readonly kind: 'part' | 'run' | 'live' | 'heap' | 'settled';
  readonly label?: string;
}

/** An algorithm's own idea of the row. */
export interface Scene {
  /** In order, and apart. */
  readonly marks: readonly Mark[];
  /** Around the cards that are aside. */
  readonly buckets?: readonly Mark[];
  /** A card. */
  readonly pivot?: number;
  /** Only cards this far apart are compared. */
  readonly gap?: number;
}

export interface Step {
  readonly kind: 'compare' | 'move' | 'note';
  readonly sentence: string;
  /** The cards that it is about. */
  readonly focus: readonly number[];
  /** In order. A swap is two. */
  readonly moves: readonly Move[];
  /** Absent: as before. */
  readonly scene?: Scene;
}

/** What one algorithm did. The first step shows the start, and the last the result. */
export interface Track {
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

export interface Trace extends About {
  readonly kind: 'sort' | 'search';
  readonly cards: readonly Card[];
  /** One for a sort; binary and linear search for a search. */
  readonly tracks: readonly Track[];
}
