import type { Merger } from '../../core/batch/merger';

/** Brings one input to a merge, and checks its order on the way. */
export interface Feed {
  /** So far. */
  readonly records: number;
  readonly unparsed: number;
  /** Supplies the merger's source with the next chunk, or ends it. */
  feed(merger: Merger, source: number): Promise<void>;
  /** Resolves when nothing is being read ahead. */
  idle?(): Promise<void>;
}
