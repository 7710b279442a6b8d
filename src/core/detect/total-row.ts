import { DECIMAL_MARKS, type DecimalMark } from '../orders/conventions';
import type { Shape } from '../units/table';
import { parseRows } from './cells';

/** How many of a table's last rows can be totals, or the empty rows around them. */
export const TAIL_ROWS = 50;
const LABEL = /^[*_]*(?:grand[ _-]?)?(?:totale?s?|sum|summe|gesamt|totaal)(?![\p{L}\d])/iu;
/** A sign or a ledger's bracket, a currency, the digits, and a short unit. */
const AMOUNT = /^[*_]*([^\p{L}\d.,]{0,4})(?:[A-Z]{3} ?)?([.,]?\d[\d.,'’\s]*)[^\d]{0,6}$/u;

/** How many of these last rows are labelled as totals, with the empty rows around them. */
export function totalRows(last: readonly string[], shape: Shape): number {
  // A total is one line, so that the last lines of a file show whether it may have one.
  const labels = last
    .slice(-TAIL_ROWS)
    .map((row) => (row.includes('\n') ? '\n' : (cellsOf(row, shape).find(Boolean) ?? '')));
  const bottom = labels.slice(labels.findLastIndex((label) => label !== '' && !LABEL.test(label)) + 1);
  return bottom.some(Boolean) ? bottom.length : 0;
}

interface Sum {
  value: number;
  /** How far the rounding of the cells can have taken it from the true sum. */
  rounding: number;
  count: number;
}

/** The sum of each column of a table, under either decimal mark, since that is not settled yet. */
export class ColumnSums {
  private readonly sums: Record<DecimalMark, (Sum | undefined)[]> = { '.': [], ',': [] };

  constructor(private readonly shape: Shape) {}

  add(row: string): void {
    cellsOf(row, this.shape).forEach((cell, column) => {
      const [, prefix, digits] = AMOUNT.exec(cell) ?? [];
      if (digits === undefined) return;
      for (const mark of DECIMAL_MARKS) {
        const [whole, fraction = ''] = digits.split(mark).map((part) => part.replace(/\D/g, ''));
        const sum = (this.sums[mark][column] ??= { value: 0, rounding: 0, count: 0 });
        sum.value += Number(`${/[-−(]/.test(prefix) ? '-' : ''}0${whole}.${fraction}`);
        if (fraction !== '' || cell.endsWith('%')) sum.rounding += 0.5 / 10 ** fraction.length;
        sum.count++;
      }
    });
  }

  /**
   * Whether the last of these rows holds the sums, or all of them together, as when tables were joined. A third of
   * the figures will do, since the others may be means and rates. Where rows may have been dropped as duplicates,
   * a total may be `larger` than the sum.
   */
  areHeldBy(rows: readonly string[], larger: boolean): boolean {
    const filled = rows.filter((row) => cellsOf(row, this.shape).some(Boolean));
    return [filled, filled.slice(-1)].some((some) => {
      const totals = new ColumnSums(this.shape);
      for (const row of some) totals.add(row);
      return DECIMAL_MARKS.some((mark) => {
        const verdicts = totals.sums[mark].flatMap((total, column) => {
          const sum = this.sums[mark][column];
          return total && sum && total.value !== 0 ? [holds(total, sum, larger)] : [];
        });
        return verdicts.length > 0 && 3 * verdicts.filter(Boolean).length >= verdicts.length;
      });
    });
  }
}

function holds(total: Sum, sum: Sum, larger: boolean): boolean {
  // Errors of rounding mostly cancel, so they grow with the root of the count.
  const slack = total.rounding + (2 * sum.rounding) / Math.sqrt(sum.count) + 1e-9 * Math.abs(sum.value);
  const excess = Math.sign(total.value) * (total.value - sum.value);
  return excess >= -slack && (larger || excess <= slack);
}

function cellsOf(row: string, { delimiter = ',' }: Shape): readonly string[] {
  return parseRows(row, delimiter, 1)[0]?.cells ?? [];
}
