// BED counts from 0 and leaves out the end. GFF, GTF and VCF count from 1 and include it.
import { COMMA, isAlphanumeric, QUOTE, TAB } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { encodeUtf8 } from '../../utf8';
import { SAFE_DIGITS } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import type { Domain } from '../kinds/domain';
import { mayBeSetting } from '../notation/lines';
import type { RangePlan } from '../plan';
import type { TableSource } from '../source';
import { Cells } from '../table/cells';
import { HAS_EXTRA, type LineKind } from './range-reader';
import { TableReader } from './table-reader';

const HASH = 0x23;
const SEMICOLON = 0x3b;

export class BedReader extends TableReader {
  private readonly byDelimiter = this.cells;
  private readonly byBlanks = new Cells(' ');

  private readonly mayBePlain =
    this.used === 3 &&
    this.source.groups.length === 1 &&
    this.source.aggregates.length === 0 &&
    this.source.delimiter === '\t' &&
    !this.isClosed;

  override read(bytes: Uint8Array, from: number, to: number): LineKind {
    return this.mayBePlain && this.readPlain(bytes, from, to) ? 'range' : super.read(bytes, from, to);
  }

  /** Reads a name and two runs of digits, between tabs, in one pass. False for any other line. */
  readPlain(bytes: Uint8Array, from: number, to: number): boolean {
    if (!isAlphanumeric(bytes[from]) || mayBeSetting(bytes[from])) return false;
    const { group, cursor } = this;
    const name = group.reserve(to - from);
    let at = from;
    for (; at < to && bytes[at] > QUOTE; at++) name[at - from] = bytes[at];
    group.length = at - from;
    const start = cursor.moveTo(bytes, at, to).take(TAB) ? cursor.digits(1, SAFE_DIGITS) : NONE;
    const end = cursor.take(TAB) ? cursor.digits(1, SAFE_DIGITS) : NONE;
    if (start === NONE || end < start || !(cursor.isAtEnd || cursor.take(TAB))) return false;
    this.start = start;
    this.end = end;
    this.marks = cursor.isAtEnd ? 0 : HAS_EXTRA;
    return true;
  }

  /** The format allows spaces in place of tabs, on any line. */
  protected override cut(bytes: Uint8Array, from: number, to: number): Cells {
    const cells = this.byDelimiter.cut(bytes, from, to, this.used);
    return (this.cells = cells.count < 3 ? this.byBlanks.cut(bytes, from, to, this.used) : cells);
  }

  protected override mayBeAside(bytes: Uint8Array, from: number, to: number): boolean {
    return mayBeSetting(bytes[from]) || super.mayBeAside(bytes, from, to);
  }
}

export class GffReader extends TableReader {
  /** `###` promises that all features above it are complete, which a sort would make untrue. */
  protected override kindOf(line: string): LineKind {
    if (line.trim() === '' || line.trim() === '###') return 'blank';
    return line.charCodeAt(0) === HASH || /^(?:track|browser) /.test(line) ? 'directive' : 'range';
  }

  protected override mayBeAside(bytes: Uint8Array, from: number, to: number): boolean {
    return from === to || bytes[from] === HASH || this.cells.count === 1;
  }

  protected override readRange(): void {
    if (this.cells.count === 1) throw lacksTabs(this.cells.row);
    super.readRange();
    if (Number(this.start) < 0)
      throw this.faultIn(this.source.start, 'is below 1, where GFF starts counting');
  }
}

function lacksTabs(row: string): RiffleError {
  return new RiffleError(
    'input',
    `${quote(row)} has no tabs, which must separate the columns of this format.`,
  );
}

const [REF, ALT, INFO] = [3, 4, 7];

export class VcfReader extends GffReader {
  private readonly keys = { end: encodeUtf8('END='), length: encodeUtf8('SVLEN=') };

  constructor(plan: RangePlan, source: TableSource, domain: Domain<unknown>) {
    super(plan, source, domain);
    this.used = Math.max(this.used, INFO + 1);
  }

  /** A variant covers its reference allele, or reaches to `END`. Position 0 is the telomere before the first base. */
  protected override readRange(): void {
    const { cells, cursor } = this;
    if (cells.count === 1) throw lacksTabs(cells.row);
    const position = Number(this.valueIn(this.source.start));
    if (!(position >= 0)) throw this.faultIn(this.source.start, 'is not a position');
    const reference = cells.select(REF, cursor).end - cursor.at;
    if (reference === 0)
      throw new RiffleError('input', 'This variant has no reference allele in its fourth column.');
    const end = this.numberInInfo(this.keys.end);
    const length = end === NONE && this.replacesReference() ? this.numberInInfo(this.keys.length) : NONE;
    this.start = Math.max(0, position - 1);
    this.end = Math.max(position - 1 + reference, end, length === NONE ? 0 : position + length);
  }

  /** From VCF 4.4 on, these alleles may give their length in `SVLEN` alone. */
  private replacesReference(): boolean {
    const cursor = this.cells.select(ALT, this.cursor);
    return cursor.takeWord('<') && ['del', 'dup', 'inv', 'cnv'].some((type) => cursor.takeWord(type));
  }

  /** The greatest magnitude under a key, or NONE. */
  private numberInInfo(key: Uint8Array): number {
    const cursor: Cursor = this.cells.select(INFO, this.cursor);
    while (!cursor.takeAll(key)) {
      while (!cursor.isAtEnd && !cursor.take(SEMICOLON)) cursor.at++;
      if (cursor.isAtEnd) return NONE;
    }
    let greatest = NONE;
    do {
      cursor.sign();
      greatest = Math.max(greatest, Number(this.domain.read(cursor) ?? NONE));
    } while (cursor.take(COMMA));
    return greatest;
  }
}
