import { LF } from '../ascii';
import { Kernel } from '../kernel/kernel';
import { contentEnd } from '../lines';
import { unclosedQuote } from '../units/rows';
import { boundariesOf, unitOf, type Shape } from '../units/table';
import type { BoundaryFinder } from '../units/unit';
import { encodeUtf8 } from '../utf8';
import { ESCAPE, type RecordTable } from './record-batch';

/** Bounds the memory that a table, and sorting it, take when records are tiny. */
const MAX_RECORDS = 1 << 17;
/** `findLines` may pass the number asked of it by a block's worth. */
const TABLE_ROWS = MAX_RECORDS + 65;

export interface ChunkTable extends RecordTable {
  readonly lines: number;
}

/** Cuts chunks of whole, terminated records into tables. */
export class ChunkSplitter {
  private readonly kernel = new Kernel();
  private readonly boundaries: BoundaryFinder;
  /** The delimiter's last byte. */
  private readonly delimiterEnd: number;
  /** In the last table each line was a record, so in the next it probably is. */
  private wereLines = true;

  constructor(private readonly shape: Shape) {
    this.boundaries = boundariesOf(shape);
    this.delimiterEnd = encodeUtf8(shape.delimiter ?? ',').at(-1) ?? 0;
  }

  /**
   * Each table is valid until the next. An error's line counts from the start of the table it would be in. A caller
   * that can tell from its own work whether lines `areRecords` spares the search for their boundaries.
   */
  *tables(chunk: Uint8Array, areRecords?: (lines: ChunkTable) => boolean): Generator<ChunkTable> {
    const { kernel } = this;
    const startsAt = kernel.reset().allocate(4 * TABLE_ROWS);
    const endsAt = kernel.allocate(4 * TABLE_ROWS);
    let textAt = kernel.put(chunk);
    const textEnd = textAt + chunk.length;
    const starts = kernel.words(startsAt, TABLE_ROWS);
    const ends = kernel.words(endsAt, TABLE_ROWS);
    while (textAt < textEnd) {
      const lineCount = kernel.run.findLines(textAt, textEnd - textAt, startsAt, endsAt, MAX_RECORDS);
      const rest = kernel.bytes.subarray(textAt, textEnd);
      const tableOf = ({ length, lines }: { length: number; lines: number }): ChunkTable => ({
        text: rest.subarray(0, starts[length]),
        length,
        lines,
        hasEscape: Boolean(kernel.run.holdsByte(textAt, starts[length], ESCAPE)),
        starts: starts.subarray(0, length + 1),
        ends: ends.subarray(0, length),
      });
      const isWorthTrying = areRecords && this.wereLines && starts[lineCount] === rest.length;
      let table = isWorthTrying ? tableOf({ length: lineCount, lines: lineCount }) : undefined;
      if (!table || !areRecords?.(table)) table = tableOf(this.joinLines(rest, lineCount, starts, ends));
      this.wereLines = table.length === table.lines;
      yield table;
      textAt += table.text.length;
    }
  }

  /** Rewrites a table of lines, in place, as a table of the records that begin on them. */
  private joinLines(
    text: Uint8Array,
    lineCount: number,
    starts: Uint32Array,
    ends: Uint32Array,
  ): { length: number; lines: number } {
    const linesEnd = starts[lineCount];
    let length = 0;
    let lines = 0;
    while (lines < lineCount) {
      const open = this.firstOpenLine(text, starts, ends, lines, lineCount);
      if (length < lines) {
        starts.copyWithin(length + 1, lines + 1, open + 1);
        ends.copyWithin(length, lines, open);
      }
      length += open - lines;
      if ((lines = open) === lineCount) break;

      const start = starts[length];
      const end = this.boundaries.next(text, start, text.length, true);
      if (end < 0) throw unclosedQuote(lines + 1);
      while (lines < lineCount && starts[lines + 1] <= end) lines++;
      for (let at = linesEnd; at < end; at++) if (text[at] === LF) lines++;
      ends[length] = contentEnd(text, start, end);
      starts[++length] = end;
    }
    return { length, lines };
  }

  /** The first line from `line` on whose record may go on below it, or `count`. The arrays lie in the kernel. */
  private firstOpenLine(
    text: Uint8Array,
    starts: Uint32Array,
    ends: Uint32Array,
    line: number,
    count: number,
  ): number {
    const { boundaries, delimiterEnd } = this;
    const when = unitOf(this.shape).streaming?.linesAreRecords;
    if (when === 'always') return count;
    if (when === 'unquoted')
      return this.kernel.run.firstOpenLine(text.byteOffset, starts.byteOffset, line, count, delimiterEnd);
    while (line + 1 < count && boundaries.opensRecord?.(text, starts[line + 1], ends[line + 1])) line++;
    return line;
  }
}
