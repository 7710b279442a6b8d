import { compilePattern } from '../options/pattern';
import type { Selector } from '../options/plan';
import { unitOf, type Shape } from '../units/table';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { CellLocator, FieldLocator, RowLocator } from './cells';
import { JsonLineLocator } from './json-line';
import { Locator } from './locator';
import { MemberLocator } from './members';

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
    case 'member':
      return unitOf(shape).streaming
        ? new JsonLineLocator(selector.path)
        : new MemberLocator(selector.path, shape);
    case 'regex':
      return new PatternLocator(compilePattern(selector.source));
    case 'column':
      return new ColumnLocator(selector.start, selector.end ?? Infinity);
  }
}

/** A key's value as text; undefined where it is missing or an empty field. */
export function valueReader(selector: Selector, shape: Shape): (record: string) => string | undefined {
  if (selector.kind === 'record' && !unitOf(shape).isTable) return (record) => record;
  return textReader(locatorFor(selector, shape));
}

export function textReader(locator: Locator): (record: string) => string | undefined {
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
