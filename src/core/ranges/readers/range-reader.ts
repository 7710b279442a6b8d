import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { KeyWriter } from '../../key-writer';
import { decodeUtf8 } from '../../utf8';
import { Cursor } from '../cursor';
import type { Domain } from '../kinds/domain';
import type { RangePlan } from '../plan';
import type { Source } from '../source';

/** What the note has to say about a line whose range is printed afresh, as bits. */
export const HAS_EXTRA = 1;
export const HAS_COMMENT = 2;
export const HAS_HOST_BITS = 4;

/** A `closer` closes the brackets around a list. A `directive` is a `#` line that GFF or VCF has to keep. */
export type LineKind = 'range' | 'blank' | 'comment' | 'closer' | 'directive';

/** Reads the lines of one input. What it has read stays in its fields until the next line. */
export abstract class RangeReader<Own extends Source = Source> {
  /** The range is half-open, whatever the input's bounds. Fields that begin as numbers hold large ones unboxed. */
  start: unknown = 0;
  end: unknown = 0;
  marks = 0;
  /** The text after the range, if the plan joins that. */
  extra = '';
  /** Ranges combine only with those of the same group. */
  readonly group = new KeyWriter();
  protected readonly cursor = new Cursor();
  protected readonly isClosed: boolean;
  private readonly countsFromOne: boolean;

  constructor(
    protected readonly plan: RangePlan,
    readonly source: Own,
    protected readonly domain: Domain<unknown>,
  ) {
    this.isClosed = source.bounds === 'closed';
    this.countsFromOne = source.countsFromOne === true;
  }

  /** Throws, without a place, for a line that is neither a range nor one to pass over. */
  abstract read(bytes: Uint8Array, from: number, to: number): LineKind;

  get groupName(): string {
    return this.plan.groupFields === 0 ? '' : decodeUtf8(this.group.bytes, 0, this.group.length);
  }

  /** Takes the range between two values, of which a missing one is an open end. False if they are reversed. */
  protected takeEnds(first: unknown, last: unknown, holdsFirst: boolean, holdsLast: boolean): boolean {
    const { domain } = this;
    if (first === undefined || last === undefined) this.checkOpenEnd();
    else if (domain.compare(first, last) > 0) return false;
    const start = first === undefined ? domain.openEnd(-1, last) : holdsFirst ? first : domain.after(first);
    const end = last === undefined ? domain.openEnd(1, first) : holdsLast ? domain.after(last) : last;
    this.take(start, !holdsFirst && domain.compare(start, end) > 0 ? start : end);
    return true;
  }

  protected take(start: unknown, end: unknown): void {
    const { countsFromOne } = this;
    this.start = countsFromOne ? this.domain.before(start) : start;
    this.end = countsFromOne ? this.domain.before(end) : end;
  }

  private checkOpenEnd(): void {
    if (this.plan.op !== 'expand') return;
    throw new RiffleError(
      'input',
      'This range has an open end, so its values cannot be listed. Give it both ends.',
    );
  }
}

export function reversed(range: string, end: string): RiffleError {
  const isTime = /^\d\d?:\d\d\b(?!.*::)/.test(end);
  const advice = isTime ? 'Swap its ends, or cut it in two at 24:00.' : 'Swap its ends.';
  return new RiffleError('input', `${quote(range)} ends before it starts. ${advice}`);
}

export function spreadsheetError(cell: string): RiffleError {
  return new RiffleError(
    'input',
    `${quote(cell)} is a spreadsheet's error. Correct the cell, or remove the row.`,
  );
}
