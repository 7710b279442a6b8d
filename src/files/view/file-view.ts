import { RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import type { SortOptions } from '../../core/options/options';
import type { Span } from '../../core/span';
import type { ViewOutline, ViewRow } from '../../core/view';
import type { EncodingOptions } from '../encoding/encodings';
import type { Control } from '../job/progress';
import { cancelled } from '../system/errors';
import type { FileRecord } from './file-record';
import { FileText } from './file-text';
import { readHead, type Head } from './head';
import { LineIndex } from './line-index';
import { Records } from './records';

/** Rows can be read only forwards, so those above a row are found by stepping back, further each time. */
const STEP_BACK = { first: 8 * 1024, max: 512 * 1024 };
/** The clipboard and a new editor each hold their text several times over. */
const MAX_EXCERPT = 16 * 1024 * 1024;
/** A longer file that still has this much of its old start and of its old end is taken to have only grown. */
const FINGERPRINT = 4096;

/** A file of any size, of which only the rows that are asked for are read. */
export class FileView {
  readonly outline: ViewOutline;
  readonly records: Records;
  readonly index: LineIndex;
  /** The latest read of rows, for which counting lines pauses. */
  private reading: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly text: FileText,
    readonly head: Head,
    private readonly fingerprint: Buffer,
    older: FileView | undefined,
  ) {
    const { structure, columns, first } = head;
    const { size, isPartial } = text;
    this.outline = { body: { start: first.offset, end: text.length }, columns, size, isPartial };
    this.records = new Records(text, columns ? structure.shape : { unit: 'line' }, first.offset);
    const isCutAlike = older?.head.first.offset === first.offset && older.delimiter === this.delimiter;
    this.index = new LineIndex(this.records, isCutAlike ? [...older.index.checkpoints] : [first]);
  }

  /** If the file has only grown since `older` was opened, its line index is carried on. */
  static async open(
    path: string,
    options: SortOptions & EncodingOptions,
    older?: FileView,
  ): Promise<FileView> {
    const text = await FileText.open(path, options);
    const hasGrown =
      older &&
      text.length > older.text.length &&
      older.fingerprint.equals(await fingerprintOf(text, older.text.length));
    const head = await readHead(text, options);
    return new FileView(text, head, await fingerprintOf(text, text.length), hasGrown ? older : undefined);
  }

  private get delimiter(): string | undefined {
    return this.head.columns && this.head.structure.shape.delimiter;
  }

  /** The start of the row that holds `offset`, or of the nearest row. There must be a row. */
  async startOf(offset: number): Promise<number> {
    const { start, end } = this.outline.body;
    const inside = Math.max(start, Math.min(Math.floor(offset), end - 1));
    const known = this.index.before(inside)?.offset ?? (await this.records.startNear(inside));
    return this.records.startOf(inside, known);
  }

  /** The row that holds `offset`, and `reach` rows on each side of it where the file has so many. */
  rowsAround(offset: number, reach: number): Promise<ViewRow[]> {
    const rows = this.readRows(offset, reach);
    this.reading = Promise.allSettled([rows]);
    return rows;
  }

  private async readRows(offset: number, reach: number): Promise<ViewRow[]> {
    const { start, end } = this.outline.body;
    if (start === end) return [];
    const show = (record: FileRecord): [ViewRow, number] => [record.toRow(this.delimiter), record.lines];
    const middle = await this.startOf(offset);
    const shown: [row: ViewRow, lines: number][] = [];
    for (let from = middle, step = STEP_BACK.first; from > start && shown.length < reach;) {
      const until = from;
      from = await this.startOf(until - step);
      const records = [];
      for await (const record of this.records.between(from, until)) records.push(record);
      shown.unshift(...records.slice(shown.length - reach).map(show));
      step = Math.min(2 * step, STEP_BACK.max);
    }
    const wanted = shown.length + 1 + reach;
    for await (const record of this.records.between(middle)) if (shown.push(show(record)) === wanted) break;

    let line = await this.index.lineAt(shown[0][0].start);
    return shown.map(([row, lines]) =>
      line === undefined ? row : { ...row, line: (line += lines) - lines },
    );
  }

  /** Builds the line index: all of it, or until it covers `line`. */
  async buildIndex({ signal, onProgress }: Control, line = Infinity): Promise<void> {
    const { index, text } = this;
    while (!index.covers(line)) {
      if (signal?.aborted) throw cancelled();
      onProgress?.({ phase: 'reading', bytes: index.last.offset, fraction: index.last.offset / text.length });
      await this.reading;
      await index.advance();
    }
  }

  /** The text of some rows, as the file has it. */
  async excerpt({ start, end }: Span): Promise<string> {
    if (end - start <= MAX_EXCERPT) return (await this.text.read(start, end - start)).text();
    const sizes = `${formatBytes(end - start)} of text, and the limit is ${formatBytes(MAX_EXCERPT)}`;
    throw new RiffleError('limit', `The selected rows hold ${sizes}. Select fewer rows.`);
  }
}

async function fingerprintOf(text: FileText, end: number): Promise<Buffer> {
  const length = Math.min(FINGERPRINT, end);
  const blocks = await Promise.all([text.read(0, length), text.read(end - length, length)]);
  return Buffer.concat(blocks.map(({ bytes }) => bytes));
}
