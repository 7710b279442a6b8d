/** Finds where records end in UTF-8 bytes. A record includes its line ending, which is LF or CRLF. */
export interface BoundaryFinder {
  /**
   * The end of the record that begins at `start`, or -1 if `bytes[start, limit)` does not show it. With
   * `final`, no bytes follow `limit`, and the last record ends there; an unclosed quote still gives -1.
   */
  next(bytes: Uint8Array, start: number, limit: number, final: boolean): number;
  /**
   * The end of the last record that is surely whole in `bytes`, which begin with a record and have more
   * after them; 0 if there is none. This runs on the reading thread, so it avoids a walk where it can.
   */
  last(bytes: Uint8Array): number;
}
