// What a reader of code is asked, and what it answers. The tree reader and the layout reader share both.
import type { Piece, Span } from '../span';

export type Scope =
  /** A person chose these members, so they move even where that changes what the program does. */
  | { readonly kind: 'selection' }
  /** A whole text. In source code only imports and runs of functions move, unless `statements` is set. */
  | { readonly kind: 'document'; readonly statements: boolean }
  /** One of the lists around an offset. Level 0 is the innermost. */
  | { readonly kind: 'cursor'; readonly offset: number; readonly level: number };

export interface Reading {
  /** The pieces of a run change places among themselves. Runs are in order, and overlap only in a recursive sort. */
  readonly runs: readonly (readonly Piece[])[];
  /** Short phrases for the summary: a warning, or why nothing may move and what to select. */
  readonly notes?: readonly string[];
  /** Notes that hold only if something moves. */
  readonly warnings?: readonly string[];
}

/** The warning for an enum that counts. */
export const RENUMBERS = 'the members are numbered by their places, so their values changed';

/** A list around the cursor, for a person to choose. */
export interface EnclosingList extends Span {
  /** `dependencies`, `imports`. */
  readonly label: string;
  readonly members: number;
}
