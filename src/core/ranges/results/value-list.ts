import { Queue } from '../../algorithms/priority-queue';
import { compareCodePoints, decodeUtf8, encodeUtf8 } from '../../utf8';
import type { Output } from '../output';
import type { Spool } from '../spool';

/** About what a string in a collection takes, besides its characters. */
const OVERHEAD = 64;
/** The values that are read back at once. A merge holds as many of each run. */
const BLOCK_VALUES = 512;

/** Values that were put aside together, block by block. */
type Run = readonly (() => Uint8Array)[];

/** The values of one column in one merged range, as a cell with commas between them. There may be millions. */
export class ValueList {
  private held: string[] = [];
  private seen = new Set<string>();
  private size = 0;
  private runs: Run[] = [];
  private first: string | undefined;
  private needsQuotes = false;

  /** `delimiter` is that of the table, if cells in it may need quotes. */
  constructor(
    private readonly isDistinct: boolean,
    private readonly delimiter: string | undefined,
    private readonly spool: Spool,
  ) {}

  get isEmpty(): boolean {
    return this.first === undefined;
  }

  add(value: string): void {
    if (value === '' || (this.isDistinct && this.seen.size === this.seen.add(value).size)) return;
    const { delimiter, first } = this;
    if (delimiter !== undefined && !this.needsQuotes) {
      const hasComma = first !== undefined && (!this.isDistinct || value !== first);
      this.needsQuotes =
        (hasComma && delimiter === ',') ||
        value.includes(delimiter) ||
        value.includes('\n') ||
        value[0] === '"';
    }
    this.first ??= value;
    this.held.push(value);
    this.size += OVERHEAD + 2 * value.length;
    if (this.size > this.spool.limit) this.putAside();
  }

  write(output: Output): void {
    const quote = this.needsQuotes ? '"' : '';
    const escaped = (text: string): string => (quote ? text.replaceAll('"', '""') : text);
    if (this.runs.length === 0) return output.text(quote + escaped(this.inOrder().join(',')) + quote);
    this.putAside();
    output.text(quote);
    output.defer(joined(this.isDistinct ? distinctOf(this.runs) : valuesOf(this.runs.flat()), escaped));
    output.text(quote);
  }

  clear(): void {
    this.release();
    if (this.runs.length > 0) this.runs = [];
    this.first = undefined;
    this.needsQuotes = false;
  }

  private inOrder(): string[] {
    return this.isDistinct ? this.held.sort(compareCodePoints) : this.held;
  }

  private putAside(): void {
    const values = this.inOrder();
    const run = [];
    for (let at = 0; at < values.length; at += BLOCK_VALUES)
      run.push(this.spool.put(encodeUtf8(JSON.stringify(values.slice(at, at + BLOCK_VALUES)))));
    this.runs.push(run);
    this.release();
  }

  private release(): void {
    this.held = [];
    if (this.isDistinct) this.seen = new Set();
    this.size = 0;
  }
}

function* valuesOf(run: Run): Generator<string, void> {
  for (const block of run) yield* JSON.parse(decodeUtf8(block())) as string[];
}

function* distinctOf(runs: readonly Run[]): Generator<string, void> {
  const heads = new Queue<{ value: string; rest: Iterator<string, void> }>(
    (a, b) => compareCodePoints(a.value, b.value) < 0,
  );
  const advance = (rest: Iterator<string, void>): void => {
    const next = rest.next();
    if (!next.done) heads.add({ value: next.value, rest });
  };
  for (const run of runs) advance(valuesOf(run));
  for (let last, head = heads.first; head; last = head.value, head = heads.first) {
    if (head.value !== last) yield head.value;
    heads.removeFirst();
    advance(head.rest);
  }
}

function* joined(values: Iterable<string>, escaped: (text: string) => string): Generator<Uint8Array> {
  let part = '';
  let comma = '';
  for (const value of values) {
    part += comma + value;
    comma = ',';
    if (part.length < 64 * 1024) continue;
    yield encodeUtf8(escaped(part));
    part = '';
  }
  yield encodeUtf8(escaped(part));
}
