/** Where a run puts aside what may outgrow memory: a temp file, for a job on files. */
export interface Spool {
  /** How many bytes a run may hold before it puts them aside. */
  readonly limit: number;
  /** Returns the function that gets the bytes back. What that gives is valid until any such function is called again. */
  put(bytes: Uint8Array): () => Uint8Array;
}

/** For texts, which are in memory as it is. */
export const IN_MEMORY: Spool = {
  limit: Infinity,
  put(bytes) {
    const copy = bytes.slice();
    return () => copy;
  },
};
