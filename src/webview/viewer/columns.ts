import type { ViewColumn, ViewRow } from '../../core/view';
import { t } from '../host';

/** Widths are in characters of the editor's font. */
const PADDING = 2;
/** Room for the arrow of a sorted column. */
const ARROW = 2;
const MIN_WIDTH = 4;
/** A column grows to this by itself, and further only by a drag. */
const MAX_FITTED_WIDTH = 48;
const TAB_WIDTH = 4;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/gu;

export interface PlacedColumn extends ViewColumn {
  readonly index: number;
  readonly left: number;
  readonly width: number;
}

/** Where the columns lie. They widen to fit the rows that are met, and never narrow, so that they do not jitter. */
export class Columns {
  /** Undefined for a file of lines, which has one column. */
  private named: readonly ViewColumn[] | undefined;
  private fitted: number[] = [];
  private readonly dragged = new Map<number, number>();
  private lastFitted: readonly ViewRow[] = [];

  get isTable(): boolean {
    return this.named !== undefined;
  }

  get all(): PlacedColumn[] {
    let right = 0;
    return this.fitted.map((fitted, index) => {
      const width = this.dragged.get(index) ?? fitted;
      const { name = '', isNumeric = false } = this.named?.[index] ?? {};
      return { name, isNumeric, index, width, left: (right += width) - width };
    });
  }

  open(columns: readonly ViewColumn[] | undefined): void {
    const namesOf = (some?: readonly ViewColumn[]): string | undefined =>
      some?.map(({ name }) => name).join();
    if (namesOf(columns) !== namesOf(this.named)) {
      this.fitted = [];
      this.dragged.clear();
    }
    this.named = columns;
    columns?.forEach(({ name }, index) => this.widen(index, widthOf(nameOf({ name, index })) + ARROW));
  }

  /** A row with more cells than the header has adds columns. */
  fit(rows: readonly ViewRow[]): void {
    if (rows === this.lastFitted) return;
    this.lastFitted = rows;
    for (const { cells } of rows) cells.forEach((cell, i) => this.widen(i, widthOf(cell)));
  }

  resize(index: number, width: number): void {
    this.dragged.set(index, Math.max(MIN_WIDTH, width));
  }

  private widen(index: number, text: number): void {
    const wanted = Math.min(text + PADDING, this.isTable ? MAX_FITTED_WIDTH : Infinity);
    this.fitted[index] = Math.max(this.fitted[index] ?? MIN_WIDTH, wanted);
  }
}

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0) + (TAB_WIDTH - 1) * (text.split('\t').length - 1);
}

/** A column without a name goes by its number. */
export function nameOf({ name, index }: Pick<PlacedColumn, 'name' | 'index'>): string {
  return name || t('Column {0}', index + 1);
}
