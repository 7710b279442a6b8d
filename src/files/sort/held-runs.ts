import type { Budget } from '../job/budget';
import type { Job } from '../job/job';
import { arenaUse, clearArena, type Arena } from '../runs/arena';
import { sizeOf, type Run } from '../runs/run';
import type { SortedChunk } from '../workers/tasks/sort-chunk';

/**
 * The share of the budget that frames get. The rest goes to their samples and to cutting them into slices, and
 * an input that may be `LARGE` times the budget needs more for that.
 */
const FRAME_SHARE = { small: 0.9, large: 0.75 };
const LARGE = 1.5;
/** Keys may take this much more, so that a small input which just fits its budget stays in memory. */
const KEY_ALLOWANCE = 4 * 1024 * 1024;
/** How far the memory that a file will take may be misjudged from the part that has been sorted. */
const FORECAST_MARGIN = 1.05;
/**
 * Filling fresh memory can cost more than a trip through the system's file cache. So a file that cannot fit, but is
 * small enough for that cache to take without waiting for the disk, is spilled in short runs.
 */
const SHORT_RUN = 32 * 1024 * 1024;
const MAX_CACHED = 512 * 1024 * 1024;

/** How much of a text of this size will go to the temp folder, at the least. */
export function minSpilled(size: number, { held }: Budget): number {
  return size > held ? size - Math.min(held, maxRunLength(size)) : 0;
}

/** For a text that cannot fit in memory. */
function maxRunLength(size: number): number {
  return size <= MAX_CACHED ? SHORT_RUN : Infinity;
}

/** The runs in memory, and the judgement of when to spill them. */
export class HeldRuns {
  runs: Run[] = [];
  /** The text that has been handed out: in all, and since the last spill. */
  private begunText = 0;
  private heldText = 0;
  /** All the text that has been sorted, and the frames that it made. */
  private sortedText = 0;
  private sortedFrames = 0;
  /** Infinity where the files' sizes do not tell. */
  private readonly wholeText: number;
  private readonly maxFrames: number;

  constructor(
    private readonly job: Job,
    private readonly arena: Arena,
  ) {
    this.wholeText = job.inputs.reduce((sum, { plainFile }) => sum + (plainFile?.size ?? Infinity), 0);
    const { held } = job.budget;
    this.maxFrames = held * FRAME_SHARE[this.wholeText < LARGE * held ? 'small' : 'large'] + KEY_ALLOWANCE;
  }

  get shouldSpill(): boolean {
    const { maxFrames } = this;
    const framesPerByte = this.sortedFrames / this.sortedText || 1;
    const heldFrames = this.heldText * framesPerByte;
    if (this.heldText > this.job.budget.held || Math.max(heldFrames, arenaUse(this.arena)) > maxFrames)
      return true;
    if (!this.cannotFit(framesPerByte)) return false;
    if (heldFrames > maxRunLength(this.wholeText)) return true;
    // What is spilled is merged twice. So if one more spill must come, it comes as soon as the rest will fit.
    const toCome = (this.wholeText - this.begunText) * framesPerByte;
    return FORECAST_MARGIN * toCome < maxFrames && heldFrames + toCome > FORECAST_MARGIN * maxFrames;
  }

  expect(chunk: Uint8Array): void {
    this.begunText += chunk.length;
    this.heldText += chunk.length;
  }

  add({ runs, bytes }: SortedChunk): void {
    this.runs.push(...runs);
    this.sortedText += bytes;
    this.sortedFrames += sizeOf(runs);
  }

  /** No chunk may be under way. */
  clear(): void {
    this.runs = [];
    this.heldText = 0;
    clearArena(this.arena);
  }

  /** Keys that are yet to come do not count, since the file's start may not be like its rest. */
  private cannotFit(framesPerByte: number): boolean {
    const { sortedFrames, sortedText, wholeText } = this;
    return sortedFrames + (wholeText - sortedText) * Math.min(1, framesPerByte) > this.maxFrames;
  }
}
