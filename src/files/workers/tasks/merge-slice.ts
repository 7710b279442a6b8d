import { frameAt } from '../../../core/batch/frames';
import { MergeStatus, type MergeSetup } from '../../../core/batch/merger';
import { damagedRun, readFrames, sampleFrames, sizeOf, type Samples } from '../../runs/run';
import { copyBytes } from '../../system/shared-buffers';
import type { WorkerState } from '../worker-state';
import type { Slice } from './slice-runs';

/** Less than this is not worth a read. */
const MIN_WINDOW = 4 * 1024;
/** The windows of all sources together, so that they stay in cache from the read to the merge. */
const WINDOWS = 1024 * 1024;

export interface SliceArgs {
  readonly slice: Slice;
  readonly emits: MergeSetup['emits'];
  /** Shared memory for the result. */
  readonly into: Uint8Array;
  /** For frames that become a run: the gap between its samples. */
  readonly sampleGap?: number;
}

export interface MergedSlice {
  /** In `into`, unless one record is too long for it. */
  readonly bytes: Uint8Array;
  readonly written: number;
  readonly dropped: number;
  readonly samples?: Samples;
  /** What did not fit, and is yet to be merged. */
  readonly rest?: Slice;
}

export function mergeSlice(
  { slice, emits, into, sampleGap }: SliceArgs,
  { kernel, merger, setup, format }: WorkerState,
): MergedSlice {
  const { extents, sharedPrefix } = slice;
  const { unique } = setup.sorting;
  const total = sizeOf(extents);
  const outputSize = Math.min(total, into.length);
  merger.begin({ sources: extents.length, emits, unique, sharedPrefix, outputSize });

  // Where each source's window begins, and how much it was last given.
  const positions = extents.map(({ start }) => start);
  const supplied = extents.map(() => 0);
  let status = merger.advance();
  for (; status >= 0; status = merger.advance()) {
    const { fd, start, end } = extents[status];
    const consumed = merger.consumed(status);
    const position = (positions[status] += consumed);
    const share = Math.max(MIN_WINDOW, Math.ceil((WINDOWS * (end - start)) / total));
    // A window from which nothing could be taken is smaller than its first frame, whose header says by how much.
    const needed = consumed ? supplied[status] : frameAt(format, merger.window(status, supplied[status])).end;
    const size = Math.min(end - position, Math.max(share, needed));
    if (size > 0 && !consumed && size === supplied[status]) throw damagedRun();
    if (size > 0) readFrames(setup.arena, fd, position, merger.window(status, size));
    merger.supply(status, (supplied[status] = size));
    if (size === 0) merger.end(status);
  }

  const merged = merger.takeOutput();
  const left = extents
    .map((extent, source) => ({ ...extent, start: positions[source] + merger.consumed(source) }))
    .filter(({ start, end }) => start < end);
  return {
    bytes: copyBytes(
      merged,
      merged.length <= into.length ? into : new Uint8Array(new SharedArrayBuffer(merged.length)),
    ),
    written: merger.written,
    dropped: merger.dropped,
    samples: sampleGap === undefined ? undefined : sampleFrames(kernel, format, merged, sampleGap),
    rest: status === MergeStatus.Full ? { extents: left, sharedPrefix } : undefined,
  };
}
