import { Kernel } from '../kernel/kernel';
import type { Presence } from '../options/merge-modes';
import type { FrameFormat } from './frames';

export interface MergeSetup {
  readonly sources: number;
  /** Whole frames, for another merge to read, or only their records. */
  readonly emits: 'frames' | 'records';
  readonly unique: boolean;
  /** Asked about each record, if not all are to be kept. */
  readonly keeps?: (input: number, presence: Presence) => boolean;
  /** The sources supply whole lines that are their own keys, not frames. */
  readonly isBare?: boolean;
  /** How many bytes all keys are known to share. */
  readonly sharedPrefix: number;
  readonly outputSize: number;
}

export const enum MergeStatus {
  Done = -1,
  /** The output has no room for the next record. */
  Full = -2,
}

interface Region {
  readonly address: number;
  readonly size: number;
}

const NO_REGION: Region = { address: 0, size: 0 };
const TABLE_ROW = 80;

/**
 * A stable k-way merge of sorted frames. The caller drives it: `advance` until it is done, and whenever
 * it names a source, either fill that source's `window` and `supply` it, or `end` it.
 */
export class Merger {
  /** Records since `begin`. */
  written = 0;
  dropped = 0;
  readonly kernel: Kernel;
  private setup!: MergeSetup;
  private windows: Region[] = [];
  private groupSize = 0;
  private output = NO_REGION;
  private outputLength = 0;

  constructor(private readonly format: FrameFormat) {
    this.kernel = new Kernel({
      keeps: (input, first, last, count) =>
        this.setup.keeps?.(input, { first, last, count, inputs: this.setup.sources }) ?? true,
    });
  }

  begin(setup: MergeSetup): void {
    const { sources, sharedPrefix, emits, unique, keeps, isBare = false } = setup;
    const table = this.kernel.reset().allocate((sources + 1) * TABLE_ROW);
    const { verbatim } = this.format;
    this.kernel.run.beginMerge(
      table,
      sources,
      verbatim,
      isBare,
      sharedPrefix,
      emits === 'frames',
      unique,
      keeps !== undefined,
    );
    this.setup = setup;
    this.output = this.region(setup.outputSize);
    this.windows = new Array<Region>(sources).fill(NO_REGION);
    this.written = this.dropped = this.outputLength = this.groupSize = 0;
  }

  /** Merges until it must halt, or until it needs frames of the source whose index it returns. */
  advance(): MergeStatus | number {
    const { run } = this.kernel;
    for (;;) {
      const { address, size } = this.output;
      const status = run.merge(address + this.outputLength, address + size);
      this.outputLength = run.outputEnd.value - address;
      this.written += run.written.value;
      this.dropped += run.dropped.value;
      if (status !== MergeStatus.Full || this.outputLength > 0) return status;
      // One record is larger than the whole output.
      this.output = this.region(Math.max(...this.windows.map((window) => window.size)));
    }
  }

  /** Memory to put a source's next frames in. The view is valid until the next call on this merger. */
  window(source: number, size: number): Uint8Array {
    if (size > this.windows[source].size) {
      // Regions are not reused, so growth is by steps that keep their sum in proportion.
      this.windows[source] = this.region(Math.max(size, 1.5 * this.windows[source].size));
      this.makeRoomForGroup(this.windows[source].size);
    }
    const { address } = this.windows[source];
    return this.kernel.bytes.subarray(address, address + size);
  }

  /** The window's first `length` bytes are filled. The last frame may be cut short. */
  supply(source: number, length: number): void {
    this.kernel.run.supplySource(source, this.windows[source].address, length);
  }

  end(source: number): void {
    this.kernel.run.endSource(source);
  }

  /** How many bytes of its window a source has had merged. */
  consumed(source: number): number {
    return this.kernel.run.headOf(source) - this.windows[source].address;
  }

  /** What has been merged since the last call. The view is valid until the next call on this merger. */
  takeOutput(): Uint8Array {
    const taken = this.kernel.bytes.subarray(this.output.address, this.output.address + this.outputLength);
    this.outputLength = 0;
    return taken;
  }

  private makeRoomForGroup(size: number): void {
    if (size <= this.groupSize || (!this.setup.unique && !this.setup.keeps)) return;
    this.groupSize = 2 * size;
    this.kernel.run.moveGroup(this.kernel.allocate(this.groupSize));
  }

  private region(size: number): Region {
    return { address: this.kernel.allocate(size), size: Math.floor(size) };
  }
}
