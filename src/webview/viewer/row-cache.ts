import type { Span } from '../../core/span';
import type { ViewRow } from '../../core/view';
import { send } from '../host';
import type { FromViewer } from './protocol';

/** How many rows are read on each side of the one that is wanted: a screen or two. */
const REACH = 100;

/** The rows near one place in the file, which are all that the page holds. */
export class RowCache {
  rows: readonly ViewRow[] = [];
  body: Span = { start: 0, end: 0 };
  private requests = 0;
  private onRows: ((rows: readonly ViewRow[]) => void) | undefined;

  /** Forgets the rows. A read that is under way never ends. */
  reset(body: Span): void {
    this.body = body;
    this.rows = [];
    this.onRows = undefined;
  }

  receive(id: number, rows: readonly ViewRow[]): void {
    if (id === this.requests) this.onRows?.(rows);
  }

  /** The row `shift` rows below the one that holds `offset`, or else the file's first or last. */
  async at(offset: number, shift = 0): Promise<ViewRow> {
    if (!this.holds(offset, shift)) await this.load(offset, Math.max(REACH, Math.abs(shift)));
    return this.rows[clamp(this.indexOf(offset) + shift, 0, this.rows.length - 1)];
  }

  /** `count` rows from `first` on, and one to fill what is left of the screen. At the file's end, its last `count`. */
  async screen(first: ViewRow, count: number): Promise<readonly ViewRow[]> {
    await this.at(first.start, count);
    const missing = Math.max(0, this.indexOf(first.start) + count - this.rows.length);
    const top = this.indexOf((await this.at(first.start, -missing)).start);
    return this.rows.slice(top, top + count + 1);
  }

  private holds(offset: number, shift: number): boolean {
    const { rows, body } = this;
    const index = this.indexOf(offset);
    if (index < 0) return false;
    const isBeyond =
      index + shift < 0
        ? rows[0].start > body.start
        : index + shift >= rows.length && rows[rows.length - 1].end < body.end;
    return !isBeyond;
  }

  private indexOf(offset: number): number {
    const inside = clamp(offset, this.body.start, this.body.end - 1);
    return this.rows.findIndex(({ start, end }) => start <= inside && inside < end);
  }

  private async load(offset: number, reach: number): Promise<void> {
    send<FromViewer>({ kind: 'read', id: ++this.requests, offset, reach });
    this.rows = await new Promise((resolve) => (this.onRows = resolve));
  }
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
