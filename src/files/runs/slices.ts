// Cuts a merge into slices by key, so that each can be merged by itself, on any core.
import { Frame, frameAt, type FrameFormat } from '../../core/kernel/frames';
import type { Workshop } from '../workers/workshop';
import { damagedRun, readFrames, type Extent, type Run } from './run';

/** A part of each run, in the runs' order. Every frame in it comes before every frame of the next slice. */
export interface Slice {
  readonly extents: readonly Extent[];
  /** How many bytes all its keys share. */
  readonly sharedPrefix: number;
}

interface Sample {
  readonly frame: Frame;
  readonly run: number;
  /** Where the frame is, and where the run's next sample is, or its end. */
  readonly start: number;
  readonly next: number;
}

/** Most cuts are found in the first read. */
const SCAN_SIZE = 32 * 1024;

export function sliceRuns(
  { runs, size }: { runs: readonly Run[]; size: number },
  workshop: Workshop,
): Slice[] {
  const { unique } = workshop.setup.sorting;
  const samples = runs.flatMap((run, index) => samplesOf(run, index, workshop.format));
  // A stable sort, so that ties stand as they will in the merge: by run, then by offset.
  samples.sort((a, b) => a.frame.compare(b.frame));

  const scanner = new Scanner(workshop);
  const slices: Slice[] = [];
  let cuts = runs.map(({ start }) => start);
  let lastSplitter: Frame | undefined;
  // In each run, the next cut lies between the last sample passed and the first one to come.
  const passed = [...cuts];
  const coming = runs.map(({ start, end, samples }) =>
    samples.offsets.length ? start + samples.offsets[0] : end,
  );

  function closeSlice(ends: number[], splitter?: Frame): void {
    const extents = runs.map(({ fd }, run) => ({ fd, start: cuts[run], end: ends[run] }));
    const filled = extents.filter(({ start, end }) => start < end);
    if (filled.length > 0)
      slices.push({ extents: filled, sharedPrefix: sharedPrefix(lastSplitter, splitter) });
    cuts = ends;
    lastSplitter = splitter;
  }

  let gathered = 0;
  samples.forEach((sample, i) => {
    const { frame } = sample;
    // Under `unique` all records of a key must meet in one slice. Otherwise even one key can be shared out.
    if (gathered >= size && !(unique && frame.compare(samples[i - 1].frame) === 0)) {
      const ends = runs.map(({ fd }, run) => {
        if (run === sample.run) return sample.start;
        const between = { fd, start: Math.max(cuts[run], passed[run]), end: coming[run] };
        return scanner.firstPast(between, frame, !unique && run < sample.run);
      });
      closeSlice(ends, frame);
      gathered = 0;
    }
    gathered += sample.next - sample.start;
    passed[sample.run] = sample.start;
    coming[sample.run] = sample.next;
  });
  closeSlice(runs.map(({ end }) => end));
  return slices;
}

function samplesOf(
  { start, end, samples: { offsets, frames } }: Run,
  run: number,
  format: FrameFormat,
): Sample[] {
  let at = 0;
  return offsets.map((offset, i) => {
    const frame = frameAt(format, frames, at);
    at = frame.end;
    return { frame, run, start: start + offset, next: i + 1 < offsets.length ? start + offsets[i + 1] : end };
  });
}

/** Every key between two others begins as both do. */
function sharedPrefix(low: Frame | undefined, high: Frame | undefined): number {
  if (!low || !high) return 0;
  const most = Math.min(low.keyEnd - low.keyStart, high.keyEnd - high.keyStart);
  let length = 0;
  while (length < most && low.bytes[low.keyStart + length] === high.bytes[high.keyStart + length]) length++;
  return length;
}

class Scanner {
  private buffer = new Uint8Array(SCAN_SIZE);
  private readonly frame: Frame;

  constructor(private readonly workshop: Workshop) {
    this.frame = new Frame(workshop.format);
  }

  /** The offset of the first frame that is not before the splitter, or with `overTies`, that is after it. */
  firstPast({ fd, start, end }: Extent, splitter: Frame, overTies: boolean): number {
    const { frame } = this;
    const past = overTies ? 1 : 0;
    while (start < end) {
      const bytes = this.buffer.subarray(0, end - start);
      readFrames(this.workshop.setup.arena, fd, start, bytes);
      let at = 0;
      for (; frame.moveTo(bytes, at); at = frame.end) if (frame.compare(splitter) >= past) return start + at;
      if (at === 0 && bytes.length === end - start) throw damagedRun();
      if (at === 0) this.buffer = new Uint8Array(2 * this.buffer.length);
      start += at;
    }
    return end;
  }
}
