import { LF } from '../../core/ascii';
import type { Span } from '../../core/span';
import { boundariesOf, unitOf, type Shape } from '../../core/units/table';
import type { BoundaryFinder } from '../../core/units/unit';
import type { Block } from './block';
import { FileRecord, MAX_TEXT } from './file-record';
import type { FileText } from './file-text';
import { outsideQuotes } from './quotes';

/** A few screens of ordinary rows. */
const READ_SIZE = 32 * 1024;
const GROWTH = 4;
/** A record that has not ended by now is taken to be one line, so that an unclosed quote hides nothing. */
const MAX_RECORD = 2 * 1024 * 1024;

/** Whole records. `block` starts with them, and holds all of them unless they are one very long line. */
export interface Chunk extends Span {
  readonly block: Block;
}

/** Finds a file's lines, or a table's records, from any offset. */
export class Records {
  private readonly boundaries: BoundaryFinder;
  /** The lines longer than `MAX_RECORD` that have been met, so that none is read through twice. */
  private readonly longLines: Span[] = [];

  constructor(
    readonly text: FileText,
    private readonly shape: Shape,
    /** Where the first record starts. */
    readonly start: number,
  ) {
    this.boundaries = boundariesOf(shape);
  }

  /** About `size` code units of records. One must start at `start`. */
  async chunkAt(start: number, size = READ_SIZE, scratch?: Buffer): Promise<Chunk> {
    const long = this.longLines.find((line) => line.start === start);
    if (long) return { ...long, block: await this.text.read(start, MAX_TEXT + 1, scratch) };
    const block = await this.text.read(start, size, scratch);
    const { bytes } = block;
    const isLast = block.end === this.text.length;
    const length =
      this.boundaries.last(bytes) || (isLast ? this.boundaries.next(bytes, 0, bytes.length, true) : 0);
    if (length > 0) return { start, end: start + length, block };
    if (!isLast && size < MAX_RECORD) return this.chunkAt(start, Math.min(GROWTH * size, MAX_RECORD));
    const lineLength = bytes.indexOf(LF) + 1;
    return { start, end: lineLength > 0 ? start + lineLength : await this.longLineEnd(block), block };
  }

  private *of({ start, end, block }: Chunk): Generator<FileRecord> {
    const limit = Math.min(end, block.end) - start;
    for (let at = 0; at < limit;) {
      const found = this.boundaries.next(block.bytes, at, limit, true);
      const to = found < 0 ? limit : found;
      yield new FileRecord(start + at, to === limit ? end : start + to, block);
      at = to;
    }
  }

  /** The records from the one that starts at `start` to the last that starts before `end`. */
  async *between(start: number, end = this.text.length): AsyncGenerator<FileRecord> {
    for (let at = start; at < end;) {
      const chunk = await this.chunkAt(at);
      for (const record of this.of(chunk)) if (record.start < end) yield record;
      at = chunk.end;
    }
  }

  /** The start of the record that holds `offset`, given that of a record not far before it. */
  async startOf(offset: number, known: number): Promise<number> {
    for (let at = known; ;) {
      const chunk = await this.chunkAt(at, Math.min(offset - at + READ_SIZE, MAX_RECORD));
      if (offset < chunk.end) return at + this.boundaries.last(chunk.block.bytes.subarray(0, offset - at));
      at = chunk.end;
    }
  }

  /** The start of a record at or not far before `offset`, found without reading the file from its top. */
  async startNear(offset: number): Promise<number> {
    const { delimiter = ',' } = this.shape;
    if (!unitOf(this.shape).isTable) return this.lineStart(offset);
    for (let reach = READ_SIZE; ; reach *= GROWTH) {
      const from = offset - reach;
      if (from <= this.start) return this.start;
      const { bytes } = await this.text.read(from, reach);
      const outside = outsideQuotes(bytes, delimiter);
      const end = outside < 0 ? -1 : this.boundaries.next(bytes, outside, bytes.length, false);
      if (end >= 0) return from + end;
      // No record is longer than this, so the line is no part of a quoted cell.
      if (reach >= MAX_RECORD) return this.lineStart(outside < 0 ? offset : from);
    }
  }

  private async lineStart(offset: number): Promise<number> {
    const long = this.longLines.find(({ start, end }) => start <= offset && offset < end);
    if (long) return long.start;
    for (let end = offset, size = READ_SIZE; end > this.start; size = Math.min(GROWTH * size, MAX_RECORD)) {
      const from = Math.max(this.start, end - size);
      const found = (await this.text.read(from, end - from)).bytes.lastIndexOf(LF);
      if (found >= 0) return from + found + 1;
      end = from;
    }
    return this.start;
  }

  /** The end of the line that begins with `head` and goes on beyond it. */
  private async longLineEnd({ start, end: from }: Block): Promise<number> {
    const scratch = this.text.allocate(MAX_RECORD);
    let end = from;
    for (let found = -1; found < 0 && end < this.text.length;) {
      const block = await this.text.read(end, MAX_RECORD, scratch);
      found = block.bytes.indexOf(LF);
      end = found < 0 ? block.end : end + found + 1;
    }
    this.longLines.push({ start, end });
    return end;
  }
}
