import type { Span } from '../../core/span';
import type { ViewRow } from '../../core/view';
import { RowCache } from './row-cache';

const NO_ROW: Span = { start: 0, end: 0 };

/** Which rows are on the screen and which are selected. A move may have to wait for rows, so moves take turns. */
export class Position {
  readonly cache = new RowCache();
  rows: readonly ViewRow[] = [];
  cursor = NO_ROW;
  /** How many whole rows fit on the screen. */
  height = 1;
  private anchor = NO_ROW;
  private queue = Promise.resolve();
  /** Scrolling that has not had its turn. More of it adds up here, so the screen never lags behind the hand. */
  private pending: { offset?: number; shift: number } | undefined;

  constructor(private readonly onMove: () => void) {}

  get selection(): Span {
    const { anchor, cursor } = this;
    return { start: Math.min(anchor.start, cursor.start), end: Math.max(anchor.end, cursor.end) };
  }

  /** The whole rows on the screen. */
  get shown(): Span {
    return { start: this.rows.at(0)?.start ?? 0, end: this.rows.slice(0, this.height).at(-1)?.end ?? 0 };
  }

  /** Keeps the place if the file was open before. A screen that was scrolled to the end follows the end. */
  open(body: Span): void {
    const { cache, shown } = this;
    const follows = shown.start > cache.body.start && shown.end === cache.body.end;
    cache.reset(body);
    [this.queue, this.pending] = [Promise.resolve(), undefined];
    if (body.start === body.end) this.rows = [];
    this.move(async () => {
      const { start } = await cache.at(this.anchor.start);
      this.anchor = { start, end: (await cache.at(this.anchor.end - 1)).end };
      this.cursor = await cache.at(this.cursor.start);
      await this.show(follows ? body.end : shown.start);
    });
  }

  /** Reads the rows again if they came without line numbers, which are now known up to `offset`. */
  numberUpTo(offset: number): void {
    const lacksNumbers = ([first]: readonly ViewRow[]): boolean =>
      first && !first.line && first.start <= offset;
    void this.queue.then(() => {
      if (!lacksNumbers(this.rows) && !lacksNumbers(this.cache.rows)) return;
      this.move(() => {
        this.cache.reset(this.cache.body);
        return this.show(this.shown.start);
      });
    });
  }

  scrollBy(rows: number): void {
    this.scroll().shift += rows;
  }

  scrollTo(offset: number): void {
    Object.assign(this.scroll(), { offset, shift: 0 });
  }

  /** With `scrolls`, the screen moves as far as the cursor does. */
  moveBy(rows: number, extend: boolean, scrolls = false): void {
    this.move(async () => {
      if (scrolls) await this.show(this.shown.start, rows);
      await this.place(await this.cache.at(this.cursor.start, rows), extend);
    });
  }

  moveTo(offset: number, extend: boolean, shift = 0): void {
    this.move(async () => this.place(await this.cache.at(offset, shift), extend));
  }

  /** Selects rows. With `reveal`, the cursor goes to the first, which is shown with some rows above it. */
  select(rows: Span, reveal: boolean): void {
    this.move(async () => {
      this.anchor = rows;
      if (!reveal) return;
      const { start, end } = (this.cursor = await this.cache.at(rows.start));
      if (start < this.shown.start || end > this.shown.end)
        await this.show(start, -Math.floor(this.height / 3));
    });
  }

  /** Resolves when the moves so far have been made. */
  settled(): Promise<void> {
    return this.queue;
  }

  private scroll(): NonNullable<Position['pending']> {
    if (this.pending) return this.pending;
    const pending: Position['pending'] = (this.pending = { shift: 0 });
    this.move(() => {
      this.pending = undefined;
      return this.show(pending.offset ?? this.shown.start, pending.shift);
    });
    return pending;
  }

  private async place(cursor: Span, extend: boolean): Promise<void> {
    this.cursor = cursor;
    if (!extend) this.anchor = cursor;
    if (cursor.start < this.shown.start) await this.show(cursor.start);
    else if (cursor.end > this.shown.end) await this.show(cursor.start, 1 - this.height);
  }

  private async show(offset: number, shift = 0): Promise<void> {
    this.rows = await this.cache.screen(await this.cache.at(offset, shift), this.height);
  }

  private move(step: () => Promise<void>): void {
    const { start, end } = this.cache.body;
    this.queue = this.queue
      .then(() => (start < end ? step() : undefined))
      .then(this.onMove)
      .catch(reportError);
  }
}
