import { Halt, type MergeSetup } from '../../core/kernel/merger';
import { copyBytes } from '../shared-buffers';
import type { Workshop } from '../workers/workshop';
import { damagedRun, readFrames, sampleFrames, sizeOf, type Samples } from './run';
import type { Slice } from './slices';

/** Less than this is not worth a read. */
const SMALLEST_WINDOW = 4 * 1024;
/** The windows of all sources together, so that they stay in cache from the read to the merge. */
const WINDOWS = 1024 * 1024;

export interface SliceOrder {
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
  { slice, emits, into, sampleGap }: SliceOrder,
  { kernel, merger, setup, format }: Workshop,
): MergedSlice {
  const { extents, sharedPrefix } = slice;
  const { unique } = setup.sorting;
  const total = sizeOf(extents);
  const outputSize = Math.min(total, into.length);
  merger.begin({ sources: extents.length, emits, unique, mode: 'all', sharedPrefix, outputSize });

  // Where each source's window begins, and how much it was last given.
  const positions = extents.map(({ start }) => start);
  const supplied = extents.map(() => 0);
  let halt = merger.advance();
  for (; halt >= 0; halt = merger.advance()) {
    const { fd, start, end } = extents[halt];
    const consumed = merger.consumed(halt);
    const position = (positions[halt] += consumed);
    const share = Math.max(SMALLEST_WINDOW, Math.ceil((WINDOWS * (end - start)) / total));
    // A window from which nothing could be taken is smaller than its first frame.
    const size = Math.min(end - position, Math.max(share, (consumed ? 1 : 2) * supplied[halt]));
    if (size > 0 && !consumed && size === supplied[halt]) throw damagedRun();
    if (size > 0) readFrames(setup.arena, fd, position, merger.window(halt, size));
    merger.supply(halt, (supplied[halt] = size));
    if (size === 0) merger.end(halt);
  }

  const merged = merger.takeOutput();
  const left = extents
    .map((extent, source) => ({ ...extent, start: positions[source] + merger.consumed(source) }))
    .filter(({ start, end }) => start < end);
  return {
    bytes: merged.length <= into.length ? copyBytes(merged, into) : merged.slice(),
    written: merger.written,
    dropped: merger.dropped,
    samples: sampleGap === undefined ? undefined : sampleFrames(kernel, format, merged, sampleGap),
    rest: halt === Halt.Full ? { extents: left, sharedPrefix } : undefined,
  };
}
