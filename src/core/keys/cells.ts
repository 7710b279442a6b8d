import { isBlank, QUOTE, TAB } from '../ascii';
import { recordWindow } from '../kernel/record-window';
import { KeyWriter } from '../key-writer';
import type { Shape } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { FieldScanner } from './fields';
import { Locator } from './locator';

export class FieldLocator extends Locator {
  private readonly fields: FieldScanner;

  constructor(
    shape: Shape,
    private readonly index: number,
  ) {
    super();
    this.fields = new FieldScanner(shape);
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const { fields, index } = this;
    fields.begin(record, start, end);
    while (fields.index < index) if (!fields.next()) return false;
    return this.found(record, fields.start, fields.end);
  }
}

export class CellLocator extends Locator {
  private readonly delimiter: Uint8Array;
  private readonly unquoted = new KeyWriter();

  constructor(
    { delimiter = ',' }: Shape,
    private readonly index: number,
    private readonly keepsPadding: boolean,
  ) {
    super();
    this.delimiter = encodeUtf8(delimiter);
  }

  find(record: Uint8Array, rowStart: number, rowEnd: number): boolean {
    const window = recordWindow();
    if (!window.findCell(record, rowStart, rowEnd, this.delimiter, this.index)) return false;
    const { start, end } = window;
    const isBare = record[start] !== QUOTE;
    if (isBare && (this.keepsPadding || !(isBlank(record[start]) || isBlank(record[end - 1]))))
      return this.found(record, start, end);
    this.unquoted.length = 0;
    appendCell(record, start, end, this.unquoted);
    return this.found(this.unquoted.bytes, 0, this.unquoted.length);
  }
}

/** A table's row as its cells joined by tabs, so that neither quotes nor the delimiter decide its place. */
export class RowLocator extends Locator {
  private readonly cells: FieldScanner;
  private readonly joined = new KeyWriter();

  constructor(shape: Shape) {
    super();
    this.cells = new FieldScanner(shape);
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const { cells, joined } = this;
    let filled = 0;
    joined.length = 0;
    for (cells.begin(record, start, end); cells.next(); joined.push(TAB)) {
      const before = joined.length;
      appendCell(record, cells.start, cells.end, joined);
      if (joined.length > before) filled = joined.length;
    }
    return this.found(joined.bytes, 0, filled);
  }
}

/** Appends a cell without its quotes, or without its padding if it has no quotes. */
function appendCell(record: Uint8Array, start: number, end: number, out: KeyWriter): void {
  while (end > start && isBlank(record[end - 1])) end--;
  while (start < end && isBlank(record[start])) start++;
  if (start === end || record[start] !== QUOTE) return out.append(record, start, end);
  const bytes = out.reserve(end - start);
  let length = out.length;
  for (let at = start + 1; at < end; at++) {
    // A quote is dropped and what follows it is kept, which turns "" into ".
    if (record[at] === QUOTE && ++at === end) break;
    bytes[length++] = record[at];
  }
  out.length = length;
}
