import { frameAt } from '../../../core/batch/frames';
import { MergeStatus, type Merger, type MergeSetup } from '../../../core/batch/merger';
import { damagedRun, readFrames, sampleFrames, sizeOf, type Extent, type Samples } from '../../runs/run';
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

export function mergeSlice({ slice, emits, into, sampleGap }: SliceArgs, state: WorkerState): MergedSlice {
  const { kernel, merger, setup, format } = state;
  const { extents, sharedPrefix } = slice;
  const { unique } = setup.sorting;
  const total = sizeOf(extents);
  const outputSize = Math.min(total, into.length);
  merger.begin({ sources: extents.length, emits, unique, sharedPrefix, outputSize });
  const windows = extents.map((extent, source) => new RunWindow(state, source, extent, total));
  const status = feed(merger, windows);

  const merged = merger.takeOutput();
  const left = extents
    .map((extent, source) => ({ ...extent, start: windows[source].position + merger.consumed(source) }))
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

/** The loop is a function of its own so that V8, which compiles it, leaves all the rest alone. */
function feed(merger: Merger, windows: RunWindow[]): MergeStatus {
  let status = merger.advance();
  for (; status >= 0; status = merger.advance()) windows[status].refill();
  return status;
}

/** Moves one source's window along its extent. */
class RunWindow {
  /** Where the window begins, and its length. */
  position: number;
  private length = 0;
  private readonly fd: number | undefined;
  private readonly end: number;
  private readonly share: number;

  constructor(
    private readonly state: WorkerState,
    private readonly source: number,
    { fd, start, end }: Extent,
    total: number,
  ) {
    this.fd = fd;
    this.position = start;
    this.end = end;
    this.share = Math.max(MIN_WINDOW, Math.ceil((WINDOWS * (end - start)) / total));
  }

  refill(): void {
    const { source, length } = this;
    const { merger, format, setup } = this.state;
    const consumed = merger.consumed(source);
    this.position += consumed;
    // A window from which nothing could be taken is smaller than its first frame, whose header says by how much.
    const needed = consumed ? length : frameAt(format, merger.window(source, length)).end;
    const size = Math.min(this.end - this.position, Math.max(this.share, needed));
    if (size > 0 && !consumed && size === length) throw damagedRun();
    if (size > 0) readFrames(setup.arena, this.fd, this.position, merger.window(source, size));
    merger.supply(source, (this.length = size));
    if (size === 0) merger.end(source);
  }
}
