export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A record that is cut out of a text in which other things stay between the records. */
export interface Piece extends Span {
  /** What its keys are read from. */
  readonly text: string;
  /** For a block: where a separator stands or would stand, and the one that does. */
  readonly tail?: { readonly at: number; readonly mark: string };
}
