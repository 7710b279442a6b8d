import { lowerBound, upperBound } from '../../core/algorithms/search';
import { LF } from '../../core/ascii';
import { countLines } from '../../core/lines';
import type { Records } from './records';

/** The distance between two checkpoints: little to read after a jump, and 6,000 of them for 3 GB. */
const SPACING = 512 * 1024;

/** The start of a record, and its line, from 1. */
export interface Checkpoint {
  readonly offset: number;
  readonly line: number;
}

/** Gives the line at an offset and the offset of a line, as far as it has read. */
export class LineIndex {
  /** The number of lines in the file, once the index is complete. */
  lines: number | undefined;
  private scratch: Buffer | undefined;
  private step: Promise<void> | undefined;

  /** `checkpoints` begin with the first record's. */
  constructor(
    private readonly records: Records,
    readonly checkpoints: Checkpoint[],
  ) {}

  get last(): Checkpoint {
    return this.checkpoints[this.checkpoints.length - 1];
  }

  /** Reads on to the next checkpoint. Callers that overlap share one step. */
  advance(): Promise<void> {
    return (this.step ??= this.readOn().finally(() => (this.step = undefined)));
  }

  /** The last checkpoint at or before `offset`; undefined if the index has not come near it. */
  before(offset: number): Checkpoint | undefined {
    const { checkpoints } = this;
    if (this.lines === undefined && offset > this.last.offset + SPACING) return undefined;
    return checkpoints[upperBound(checkpoints.length, (i) => checkpoints[i].offset - offset) - 1];
  }

  /** The line that starts at `offset`. */
  async lineAt(offset: number): Promise<number | undefined> {
    const checkpoint = this.before(offset);
    if (!checkpoint) return undefined;
    const { bytes } = await this.records.text.read(checkpoint.offset, offset - checkpoint.offset);
    return checkpoint.line + countLines(bytes);
  }

  /** Whether `offsetOf` can answer for this line. */
  covers(line: number): boolean {
    return this.lines !== undefined || line <= this.last.line;
  }

  /** Where a line starts. A line beyond either end gives the first or the last. */
  async offsetOf(wanted: number): Promise<number> {
    const { checkpoints } = this;
    const line = Math.min(wanted, this.lines ?? wanted);
    const next = lowerBound(checkpoints.length, (i) => checkpoints[i].line - line);
    if (next === 0 || checkpoints[next]?.line === line) return checkpoints[next].offset;
    const from = checkpoints[next - 1];
    const { bytes } = (await this.records.chunkAt(from.offset, SPACING)).block;
    let at = 0;
    for (let passed = from.line; passed < line; passed++) at = bytes.indexOf(LF, at) + 1;
    return from.offset + at;
  }

  private async readOn(): Promise<void> {
    const { text } = this.records;
    const { offset, line } = this.last;
    if (offset === text.length) return this.finish(line - 1);
    const { block, end } = await this.records.chunkAt(
      offset,
      SPACING,
      (this.scratch ??= text.allocate(SPACING)),
    );
    const bytes = block.bytes.subarray(0, end - offset);
    const lines = countLines(bytes) + (bytes.at(-1) === LF ? 0 : 1);
    // The end is no checkpoint: if the file grows, its last record may go on.
    if (end === text.length) this.finish(line + lines - 1);
    else this.checkpoints.push({ offset: end, line: line + lines });
  }

  private finish(lines: number): void {
    this.lines = lines;
    this.scratch = undefined;
  }
}
