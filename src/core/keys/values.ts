import { isBlank, QUOTE, TAB } from '../ascii';
import { KeyWriter } from '../key-writer';
import { compilePattern } from '../options/pattern';
import type { Selector } from '../options/plan';
import { unitOf, type Shape } from '../units/table';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { FieldScanner } from './fields';

/** Finds one key's value in a record. After `find` returns true, the value is `bytes[start, end)`. */
export abstract class Locator {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;

  /** False if the value is missing or empty. */
  abstract find(record: Uint8Array, start: number, end: number): boolean;

  protected found(bytes: Uint8Array, start: number, end: number): boolean {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return end > start;
  }
}

/** With `exact`, a table's rows and padding are taken as they stand, as the `bytes` order wants them. */
export function locatorFor(selector: Selector, shape: Shape, exact = false): Locator {
  const { isTable } = unitOf(shape);
  switch (selector.kind) {
    case 'record':
      return isTable && !exact ? new RowLocator(shape) : new RecordLocator();
    case 'field':
      return isTable
        ? new CellLocator(shape, selector.index, exact)
        : new FieldLocator(shape, selector.index);
    case 'regex':
      return new PatternLocator(compilePattern(selector.source));
    case 'column':
      return new ColumnLocator(selector.start, selector.end ?? Infinity);
  }
}

/** A key's value as text; undefined where it is missing or an empty field. */
export function valueReader(selector: Selector, shape: Shape): (record: string) => string | undefined {
  if (selector.kind === 'record' && !unitOf(shape).isTable) return (record) => record;
  const locator = locatorFor(selector, shape);
  return (record) => {
    const bytes = encodeUtf8(record);
    return locator.find(bytes, 0, bytes.length)
      ? decodeUtf8(locator.bytes, locator.start, locator.end)
      : undefined;
  };
}

class RecordLocator extends Locator {
  find(record: Uint8Array, start: number, end: number): boolean {
    this.found(record, start, end);
    // An empty line is a value too: the smallest text.
    return true;
  }
}

class FieldLocator extends Locator {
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

class CellLocator extends FieldLocator {
  private readonly unquoted = new KeyWriter();

  constructor(
    shape: Shape,
    index: number,
    private readonly keepsPadding: boolean,
  ) {
    super(shape, index);
  }

  override find(record: Uint8Array, start: number, end: number): boolean {
    if (!super.find(record, start, end)) return false;
    const isBare = record[this.start] !== QUOTE;
    if (isBare && (this.keepsPadding || !(isBlank(record[this.start]) || isBlank(record[this.end - 1]))))
      return true;
    this.unquoted.length = 0;
    appendCell(record, this.start, this.end, this.unquoted);
    return this.found(this.unquoted.bytes, 0, this.unquoted.length);
  }
}

/** A table's row as its cells joined by tabs, so that neither quotes nor the delimiter decide its place. */
class RowLocator extends Locator {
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

class PatternLocator extends Locator {
  constructor(private readonly pattern: RegExp) {
    super();
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const text = decodeUtf8(record, start, end);
    const match = this.pattern.exec(text);
    const value = match?.[match.length > 1 ? 1 : 0];
    if (!value) return false;
    // With one byte for each character, the value's bytes stand in the record already.
    const at = text.length === end - start ? start + text.indexOf(value) : -1;
    if (at >= 0) return this.found(record, at, at + value.length);
    const bytes = encodeUtf8(value);
    return this.found(bytes, 0, bytes.length);
  }
}

class ColumnLocator extends Locator {
  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {
    super();
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const first = skipCharacters(record, start, end, this.from);
    return this.found(record, first, skipCharacters(record, first, end, this.to - this.from));
  }
}

function skipCharacters(bytes: Uint8Array, start: number, end: number, count: number): number {
  if (count >= end - start) return end;
  let at = start;
  for (let left = count; left > 0 && at < end; left--) {
    do at++;
    while (at < end && (bytes[at] & 0xc0) === 0x80);
  }
  return at;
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
