import { parseRows } from '../../core/detect/cells';
import { contentEnd, countLines } from '../../core/lines';
import type { Span } from '../../core/span';
import type { ViewRow } from '../../core/view';
import type { Block } from './block';

/** How much of a record is decoded. */
export const MAX_TEXT = 128 * 1024;
/** Where VS Code's editor stops drawing a line. */
const MAX_LINE_SHOWN = 10_000;
const MAX_CELL_SHOWN = 1000;

/** A line or a table's record, which is decoded only if its text is asked for. */
export class FileRecord implements Span {
  private readonly from: number;
  private readonly to: number;

  /** `block` holds at least the record's start. */
  constructor(
    readonly start: number,
    readonly end: number,
    private readonly block: Block,
  ) {
    this.from = start - block.start;
    this.to = contentEnd(block.bytes, this.from, Math.min(end, block.end) - block.start);
  }

  /** Without the line ending. Of a very long record, only the start. */
  get text(): string {
    return this.block.text(this.from, Math.min(this.to, this.from + MAX_TEXT));
  }

  /** More than one where a quoted cell has line breaks. */
  get lines(): number {
    return countLines(this.block.bytes, this.from, this.to) + 1;
  }

  /** As a line, or with a `delimiter` as cells. */
  toRow(delimiter?: string): ViewRow {
    const { start, end, text } = this;
    if (delimiter === undefined) {
      const cells = [text.slice(0, MAX_LINE_SHOWN)];
      return text.length > MAX_LINE_SHOWN ? { start, end, cells, isCut: true } : { start, end, cells };
    }
    // The record may have been cut inside quotes, or never close them.
    const row = parseRows(`${text}\n`, delimiter, 1).at(0) ?? parseRows(`${text}"`, delimiter, 1).at(0);
    const cells = (row?.cells ?? [text]).map((cell) =>
      cell.length > MAX_CELL_SHOWN ? `${cell.slice(0, MAX_CELL_SHOWN)}…` : cell,
    );
    return this.to - this.from > MAX_TEXT ? { start, end, cells, isCut: true } : { start, end, cells };
  }
}
