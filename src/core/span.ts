export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A record that is cut out of a text in which other things stay between the records. */
export interface Piece extends Span {
  /** Its first line of code, from which fields, patterns and values are read. */
  readonly text: string;
  /** What a person reads first, such as an import's module. The orders for words compare it instead of `text`. */
  readonly key?: string;
  /** Compared before any key: packages have a lower rank than relative paths. Default 0. */
  readonly rank?: number;
  /** Names that it sets. It keeps its order with every piece that sets or uses one of them. */
  readonly defines?: readonly string[];
  readonly uses?: readonly string[];
  /** A part that stays in its place when the piece moves, such as an item's number. All of a run have one, or none. */
  readonly lead?: Span;
  /**
   * Where a separator stands or would stand, and the one that does. Separators stay in their places if they follow a
   * pattern, or if the reader knows that they must (`stays`).
   */
  readonly tail?: { readonly at: number; readonly mark: string; readonly stays?: boolean };
}
