import { RiffleError } from '../errors';
import { quote } from '../format';
import type { Domain } from './kinds/domain';
import { DIALECTS } from './kinds/table';
import { lineError } from './line-error';
import { grammarOf, isColumnSeparator, isPair, type Grammar, type Parts } from './notation/grammar';
import { failedCell, isCloser, passedOver } from './notation/lines';
import { leaveMarkOpen, refuseOpenMark } from './notation/marks';
import type { RangePlan } from './plan';
import type { Span } from './sweeps/sweep';

/** What a line has that printing its range afresh leaves behind, as bits. */
export const HAS_EXTRA = 1;
export const HAS_COMMENT = 2;
export const HAS_HOST_BITS = 4;

/** In a group's name, what comes between the label before a range and the tag after it. */
export const TAG_MARK = '\x01';

export interface Row extends Span<unknown> {
  /** Ranges combine only with those of the same group. */
  readonly group: string;
  readonly marks: number;
  readonly parts: Parts;
}

/** Reads any line in any notation. It defines what lines mean; the quick readers are held to it. */
export class RowReader {
  readonly domain: Domain<unknown>;
  readonly grammar: Grammar;
  private readonly isMarkOpen: boolean;

  constructor(private readonly plan: RangePlan) {
    this.domain = DIALECTS[plan.syntax.dialect].domain(plan.values, plan.options);
    this.grammar = grammarOf(plan.syntax);
    this.isMarkOpen = !plan.options.kind && leaveMarkOpen(plan.values);
  }

  /** Throws, without a place, for a line that is neither a range nor one to pass over. */
  read(line: string): Row | 'blank' | 'comment' | 'closer' {
    return passedOver(line) ?? (this.plan.bracketed && isCloser(line) ? 'closer' : this.row(line));
  }

  row(line: string): Row {
    const parts = this.grammar(line);
    const failed = failedCell(line) ?? (parts?.comment && !isPair(parts) && failedCell(parts.comment));
    if (failed) throw spreadsheetError(failed);
    if (!parts || this.lacksEnd(parts)) throw lineError(line, this.plan);
    if (this.isMarkOpen) refuseOpenMark(parts);
    const { start, end, masked } = this.span(parts);
    return {
      group: parts.tag ? parts.label + TAG_MARK + parts.tag : parts.label,
      start,
      end,
      marks:
        (/[^\s,;]/.test(parts.extra) ? HAS_EXTRA : 0) |
        (parts.comment.trim() ? HAS_COMMENT : 0) |
        (masked ? HAS_HOST_BITS : 0),
      parts,
    };
  }

  /** Where start and end are two columns, a row whose second is empty or no value is no single value. */
  private lacksEnd(parts: Parts): boolean {
    const { separator, open, comma } = this.plan.notation;
    return (
      !isPair(parts) &&
      !open &&
      isColumnSeparator(separator) &&
      (parts.extra !== '' || (parts.comma !== '' && !comma))
    );
  }

  private span(parts: Parts): Span<unknown> & { masked?: boolean } {
    const { domain } = this;
    if (parts.isBlock && domain.blocks) {
      const block = domain.blocks.parse(parts.start);
      if (domain.compare(block.start, block.end) >= 0) throw reversed(parts);
      return block;
    }
    const first = domain.parse(parts.start);
    if (!parts.end) return { start: first, end: domain.after(first) };
    const last = domain.parse(this.endOf(parts), first);
    if (domain.compare(first, last) > 0) throw reversed(parts);
    const start = parts.open.startsWith('(') ? domain.after(first) : first;
    const closed = parts.open ? parts.close.endsWith(']') : this.plan.bounds === 'closed';
    const end = closed ? domain.after(last) : last;
    return { start, end: domain.compare(start, end) > 0 ? start : end };
  }

  /** Among ranges with a dash, "3 -5" is a slip of the space bar and has no minus. */
  private endOf({ start, separator, end }: Parts): string {
    const slipped = end[0] === '-' && /^\d/.test(start) && !separator.trim();
    return slipped && this.plan.notation.separator.trim() === '-' ? end.slice(1) : end;
  }
}

function spreadsheetError(cell: string): RiffleError {
  return new RiffleError(
    'input',
    `${quote(cell)} is a spreadsheet's error. Correct the cell, or remove the row.`,
  );
}

function reversed({ open, start, separator, end, close }: Parts): RiffleError {
  const advice = /^\d\d?:\d\d\b(?!.*::)/.test(end)
    ? 'Swap its ends, or cut it in two at 24:00.'
    : 'Swap its ends.';
  return new RiffleError(
    'input',
    `${quote(open + start + separator + end + close)} ends before it starts. ${advice}`,
  );
}
