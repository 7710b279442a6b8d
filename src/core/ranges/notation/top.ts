/** What stands above the first range. */
export interface Top {
  /** Title rows, column names and opening brackets. */
  readonly header: readonly string[];
  /** How many lines, of any sort, come before the body. */
  readonly bodyFrom: number;
  /** The blank lines and comments among those. */
  readonly asides: readonly string[];
}
