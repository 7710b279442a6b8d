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

  constructor(
    private readonly job: Job,
    private readonly arena: Arena,
  ) {
    this.wholeText = job.inputs.reduce((sum, { plainFile }) => sum + (plainFile?.size ?? Infinity), 0);
  }

  get shouldSpill(): boolean {
    const { sortedFrames, sortedText, wholeText } = this;
    const { held } = this.job.budget;
    const framesPerByte = sortedFrames / sortedText || 1;
    // Keys that are yet to come do not count, since the file's start may not be like its rest.
    const wholeFrames = sortedFrames + (wholeText - sortedText) * Math.min(1, framesPerByte);
    const size = Math.max(wholeText, wholeFrames) < LARGE * held ? 'small' : 'large';
    const maxFrames = held * FRAME_SHARE[size] + KEY_ALLOWANCE;
    const heldFrames = this.heldText * framesPerByte;
    if (this.heldText > held || Math.max(heldFrames, arenaUse(this.arena)) > maxFrames) return true;
    if (wholeFrames <= maxFrames) return false;
    // What is spilled is merged twice. So if one more spill must come, it comes as soon as the rest will fit.
    const toCome = (wholeText - this.begunText) * framesPerByte;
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
}
