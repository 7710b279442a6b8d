// Cuts a merge into slices by key, so that each can be merged by itself, on any core.
import { Frame, frameAt, type FrameFormat } from '../../../core/batch/frames';
import type { Extent, Run } from '../../runs/run';
import { RunCutter } from '../../runs/run-cutter';
import type { WorkerState } from '../worker-state';

/** A part of each run, in the runs' order. Every frame in it comes before every frame of the next slice. */
export interface Slice {
  readonly extents: readonly Extent[];
  /** How many bytes all its keys share. */
  readonly sharedPrefix: number;
}

/** A frame at which a slice could begin. */
interface Splitter {
  readonly frame: Frame;
  readonly run: number;
  readonly start: number;
  /** The bytes from here to the run's next splitter. */
  weight: number;
}

/**
 * Each run adds a chance error to a slice's size. With this many splitters to choose from for each slice, times
 * the root of the number of runs, slices come within a tenth or so.
 */
const SPLITTER_DENSITY = 6;

export function sliceRuns(
  { runs, size }: { runs: readonly Run[]; size: number },
  { format, setup }: WorkerState,
): Slice[] {
  const { unique } = setup.sorting;
  const cutters = runs.map((run) => new RunCutter(run, format, setup.arena));
  const slices: Slice[] = [];
  let previous: Frame | undefined;

  function closeSlice(extents: Extent[], splitter?: Frame): void {
    const filled = extents.filter(({ start, end }) => start < end);
    if (filled.length > 0) slices.push({ extents: filled, sharedPrefix: sharedPrefix(previous, splitter) });
    previous = splitter;
  }

  for (const { frame, run, start } of chooseSplitters(runs, size, format)) {
    // Under `unique` all records of a key must meet in one slice. Otherwise even one key can be shared out.
    const extents = cutters.map((cutter, index) =>
      index === run && !unique ? cutter.cutAt(start) : cutter.cutBefore(frame, !unique && index < run),
    );
    closeSlice(extents, frame);
  }
  closeSlice(cutters.map((cutter, index) => cutter.cutAt(runs[index].end)));
  return slices;
}

function chooseSplitters(runs: readonly Run[], size: number, format: FrameFormat): Splitter[] {
  const spacing = size / SPLITTER_DENSITY / Math.sqrt(runs.length);
  const all = runs.flatMap((_, run) => splittersOf(runs, run, spacing, format));
  // A stable sort, so that ties stand as they will in the merge: by run, then by offset.
  all.sort((a, b) => a.frame.compare(b.frame));
  let gathered = 0;
  return all.filter(({ weight }) => {
    const isChosen = gathered >= size;
    gathered = (isChosen ? 0 : gathered) + weight;
    return isChosen;
  });
}

/** Those of a run's samples that lie `spacing` bytes apart. */
function splittersOf(runs: readonly Run[], run: number, spacing: number, format: FrameFormat): Splitter[] {
  const { start, end, samples } = runs[run];
  const splitters: Splitter[] = [];
  const sample = new Frame(format);
  // Runs of like data would otherwise all offer theirs at the same keys.
  let due = (spacing * run) / runs.length;
  samples.offsets.forEach((offset, i) => {
    sample.moveTo(samples.frames, sample.end);
    if (i > 0 && offset < due) return;
    if (i > 0) due = offset + spacing;
    const last = splitters.at(-1);
    if (last) last.weight = start + offset - last.start;
    const frame = frameAt(format, samples.frames, sample.start);
    splitters.push({ frame, run, start: start + offset, weight: end - start - offset });
  });
  return splitters;
}

/** Every key between two others begins as both do. */
function sharedPrefix(low: Frame | undefined, high: Frame | undefined): number {
  if (!low || !high) return 0;
  const most = Math.min(low.keyEnd - low.keyStart, high.keyEnd - high.keyStart);
  let length = 0;
  while (length < most && low.bytes[low.keyStart + length] === high.bytes[high.keyStart + length]) length++;
  return length;
}
