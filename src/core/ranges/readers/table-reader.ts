import { isAlphanumeric } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { decodeUtf8 } from '../../utf8';
import { FIELD_MARK_BYTE } from '../group-keys';
import type { Domain } from '../kinds/domain';
import { DIALECTS } from '../kinds/table';
import { OPEN_END } from '../notation/grammar';
import { failedCell, passedOver } from '../notation/lines';
import { leaveMarkOpen, refuseOpenMark } from '../notation/marks';
import type { RangePlan } from '../plan';
import type { TableSource } from '../source';
import { readAmount, takesNumbers } from '../table/amounts';
import { Cells } from '../table/cells';
import { columnName } from '../table/columns';
import { NotationReader } from './notation-reader';
import { HAS_EXTRA, RangeReader, reversed, spreadsheetError, type LineKind } from './range-reader';

/** Reads the rows of a table, whose range lies in two cells or in one. */
export class TableReader extends RangeReader<TableSource> {
  /** The cells of the latest row, as far as they are used. */
  cells: Cells;
  protected used: number;
  /** Reads a cell that holds a whole range. */
  private readonly inCell: NotationReader | undefined;
  private readonly skipsCells: boolean;
  private readonly isMarkOpen: boolean;

  constructor(plan: RangePlan, source: TableSource, domain: Domain<unknown>) {
    super(plan, source, domain);
    const { start, end, groups, aggregates, delimiter } = source;
    const fields = new Set([start, end ?? start, ...groups, ...aggregates.map(({ field }) => field)]);
    this.cells = new Cells(delimiter);
    this.used = Math.max(...fields) + 1;
    this.skipsCells = fields.size < this.used;
    this.isMarkOpen = delimiter === ';' && !plan.options.kind && leaveMarkOpen(plan.values);
    if (end !== undefined) return;
    const notation = { ...source.notation, joiner: '', quote: '', unquote: '' };
    const inCell = {
      ...source,
      notation,
      syntax: { dialect: plan.dialect },
      firstRow: undefined,
      header: [],
    };
    this.inCell = new NotationReader(plan, { ...inCell, form: 'notation' }, domain);
  }

  read(bytes: Uint8Array, from: number, to: number): LineKind {
    const cells = this.cut(bytes, from, to);
    const kind = this.mayBeAside(bytes, from, to) ? this.kindOf(decodeUtf8(bytes, from, to)) : 'range';
    if (kind !== 'range') return kind;
    const { group, cursor } = this;
    const { groups, aggregates } = this.source;
    this.marks = this.skipsCells || cells.hasMore ? HAS_EXTRA : 0;
    this.readRange();
    group.length = 0;
    for (let i = 0; i < groups.length; i++) {
      if (i > 0) group.push(FIELD_MARK_BYTE);
      if (cells.copy(groups[i], group) <= FIELD_MARK_BYTE)
        throw this.faultIn(groups[i], 'has a control character');
    }
    for (const aggregate of aggregates) {
      const { field, how } = aggregate;
      if (takesNumbers(how) && readAmount(cells.select(field, cursor), aggregate.mark) === undefined)
        throw this.faultIn(field, `is not a number, which ${how} needs`);
    }
    return kind;
  }

  protected cut(bytes: Uint8Array, from: number, to: number): Cells {
    return this.cells.cut(bytes, from, to, this.used);
  }

  protected mayBeAside(bytes: Uint8Array, from: number, to: number): boolean {
    return from === to || (!isAlphanumeric(bytes[from]) && !this.cells.isQuoted(0));
  }

  /** Under a header, a line that starts like a comment is a row if it has a label and then a range. */
  protected kindOf(line: string): LineKind {
    const { header, delimiter, start, end = start } = this.source;
    const failed = failedCell(line);
    if (failed && [start, end, ...this.source.groups].includes(0)) throw spreadsheetError(failed);
    const kind = /^[\s,;|"]*$/.test(line) ? 'blank' : passedOver(line);
    if (kind !== 'comment') return kind ?? 'range';
    const isRow = start > 0 && end > 0 && [start, end].some((field) => /\d/.test(this.cells.text(field)));
    return isRow && header.length > 0 && delimiter !== ' ' && this.cells.count > Math.max(start, end)
      ? 'range'
      : kind;
  }

  protected readRange(): void {
    const { cells, inCell } = this;
    const { start, end } = this.source;
    if (end === undefined) return this.readCell(inCell as NotationReader);
    const first = this.valueIn(start);
    const last = this.valueIn(end, first);
    if (this.isMarkOpen) refuseOpenMark({ start: cells.text(start), end: cells.text(end), separator: ';' });
    if (this.takeEnds(first, last, true, this.isClosed)) return;
    throw reversed(
      cells.text(start) + this.source.delimiter.replace('\t', ' ') + cells.text(end),
      cells.text(end),
    );
  }

  /** Undefined for an open end. */
  protected valueIn(field: number, start?: unknown): unknown {
    const cursor = this.cells.select(field, this.cursor);
    const value = this.domain.read(cursor, start);
    if (value !== undefined && cursor.isAtEnd) return value;
    const text = this.cells.text(field);
    if (
      !this.source.format &&
      text !== '' &&
      OPEN_END.test(text) &&
      text.startsWith('-') === (field === this.source.start)
    )
      return undefined;
    const fault = this.source.format
      ? 'is not a position'
      : `does not match the other rows, which hold ${DIALECTS[this.plan.dialect].noun}`;
    const widens = this.plan.dialect === 'integer' && /^-?\d+\.\d+$/.test(text);
    throw this.faultIn(field, fault, widens);
  }

  protected faultIn(field: number, fault: string, suggestsDecimals = false): RiffleError {
    const text = this.cells.text(field);
    const column = columnName(this.source, field);
    if (failedCell(text)) return spreadsheetError(text);
    if (text === '')
      return new RiffleError(
        'input',
        `${quote(this.cells.row)} has nothing in ${column}. Fill it in, or remove the row.`,
      );
    const remedy = suggestsDecimals
      ? { option: 'kind', advice: 'To read all as decimals, set %s to decimal.' }
      : undefined;
    return new RiffleError(
      'input',
      `${quote(text)} in ${column} ${fault}.${remedy ? '' : ' Correct it, or remove the row.'}`,
      { remedy },
    );
  }

  private readCell(reader: NotationReader): void {
    const { start } = this.source;
    const { bytes, at, end } = this.cells.select(start, this.cursor);
    if (at === end) throw this.faultIn(start, 'is empty');
    if (!reader.readByTemplate(bytes, at, end)) reader.readEntry(this.cells.text(start));
    this.start = reader.start;
    this.end = reader.end;
    this.marks |= reader.marks;
  }
}
