import type { Span } from '../../core/span';
import { literalPattern } from '../../core/view';
import { div, element } from '../dom';
import { send, t } from '../host';
import { iconButton } from '../parts';
import type { Grid } from './grid';
import { bindKeys } from './keys';
import type { FromViewer } from './protocol';

/** How many characters are shown on each side of a match in a long line. */
const CONTEXT = 12;

/** The one box that goes to a line, a key, a span of keys or any text. */
export class FindBox {
  private readonly input = element('input', { type: 'text', spellcheck: false, ariaLabel: t('Find') });
  private readonly note = element('span', { className: 'note', role: 'status' });
  readonly root = div(
    'find',
    this.input,
    iconButton('up', t('Previous Match'), 'Shift+Enter', () => this.find(true)),
    iconButton('down', t('Next Match'), 'Enter', () => this.find(false)),
    this.note,
  );
  /** What was last asked for, unless the box has been edited since. */
  private asked: string | undefined;

  constructor(private readonly grid: Grid) {
    this.input.placeholder = t('Find text, a range (5 .. 9) or a line (:50)');
    this.input.oninput = () => this.stop();
    bindKeys(this.input, { Enter: (shift) => this.find(shift) });
  }

  /** With a `prefix`, starts anew from it. */
  focus(prefix?: string): void {
    this.input.focus();
    if (prefix === undefined) return this.input.select();
    this.input.value = prefix;
    this.stop();
  }

  find(backwards: boolean): void {
    const { position, column } = this.grid;
    const text = this.input.value;
    if (text.trim() === '') return this.focus();
    const isRepeated = text === this.asked;
    const { start, end } = isRepeated ? position.selection : position.cursor;
    this.asked = text;
    this.note.textContent = '';
    const from = isRepeated && !backwards ? end : start;
    send<FromViewer>({ kind: 'find', query: { text, isRepeated, from, backwards, column } });
  }

  /** Cancels a search, and takes its marks away. */
  stop(): void {
    send<FromViewer>({ kind: 'stopFinding' });
    this.asked = this.grid.highlight = undefined;
    this.note.textContent = '';
    this.grid.draw();
  }

  async showFound(rows: Span | undefined, note: string, isLine = false): Promise<void> {
    const { grid, asked } = this;
    this.note.textContent = this.note.title = note;
    this.note.classList.toggle('failed', !rows);
    if (!rows) return;
    grid.highlight = asked && !isLine ? literalPattern(asked) : undefined;
    grid.position.select(rows, true);
    if (isLine) grid.table.focus();
    await grid.position.settled();
    if (grid.highlight) this.revealMatch(grid.highlight);
  }

  private revealMatch(highlight: RegExp): void {
    const { grid } = this;
    const { rows, cursor } = grid.position;
    const { cells = [], isCut } = rows.find(({ start }) => start === cursor.start) ?? {};
    const column = cells.findIndex((cell) => highlight.test(cell));
    if (column < 0 && isCut) this.note.textContent ||= t('Found in the part that is too long to show');
    if (column < 0) return;
    if (grid.columns.isTable) return grid.goToColumn(column);
    const at = cells[0].search(highlight);
    grid.reveal({ start: at - CONTEXT, end: at + this.input.value.length + CONTEXT });
  }
}
