import { COMMA, LF, QUOTE } from '../../ascii';
import { KeyWriter } from '../../key-writer';
import { compareBytes } from '../../utf8';
import type { Output } from '../output';
import type { Spool } from '../spool';
import { distinctOf, Values, type Run } from './values';

const PART_SIZE = 64 * 1024;

/** The values of one column in one merged range, as a cell with commas between them. There may be millions. */
export class ValueList {
  private readonly held = new Values();
  private runs: Run[] = [];
  private readonly first = new KeyWriter();
  private needsQuotes = false;

  /** `delimiter` is that of the table, if cells in it may need quotes. */
  constructor(
    private readonly isDistinct: boolean,
    private readonly delimiter: number | undefined,
    private readonly spool: Spool,
  ) {}

  get isEmpty(): boolean {
    return this.first.length === 0;
  }

  add(value: KeyWriter): void {
    const { held, spool } = this;
    if (value.length === 0) return;
    this.needsQuotes ||= this.delimiter !== undefined && this.callsForQuotes(value);
    if (this.isEmpty) this.first.append(value.bytes, 0, value.length);
    held.add(value.bytes, 0, value.length);
    if (held.size > spool.limit) this.putAside();
  }

  write(output: Output): void {
    const { held, needsQuotes } = this;
    if (needsQuotes) output.push(QUOTE);
    if (this.runs.length === 0) {
      if (this.isDistinct) held.sortDistinct();
      for (let i = 0; i < held.count; i++) appendValue(held, i, i > 0, needsQuotes, output);
    } else {
      this.putAside();
      output.defer(joined(this.isDistinct ? distinctOf(this.runs) : this.runs.flat().values(), needsQuotes));
    }
    if (needsQuotes) output.push(QUOTE);
  }

  clear(): void {
    this.held.clear();
    if (this.runs.length > 0) this.runs = [];
    this.first.length = 0;
    this.needsQuotes = false;
  }

  private callsForQuotes({ bytes, length }: KeyWriter): boolean {
    const { first, delimiter } = this;
    for (let i = 0; i < length; i++) if (bytes[i] === delimiter || bytes[i] === LF) return true;
    if (bytes[0] === QUOTE) return true;
    if (delimiter !== COMMA || this.isEmpty) return false;
    return !this.isDistinct || compareBytes(bytes, 0, length, first.bytes, 0, first.length) !== 0;
  }

  private putAside(): void {
    if (this.isDistinct) this.held.sortDistinct();
    if (this.held.count > 0) this.runs.push(this.held.putInto(this.spool));
    this.held.clear();
  }
}

function appendValue(
  values: Values,
  index: number,
  isLater: boolean,
  doublesQuotes: boolean,
  into: KeyWriter,
): void {
  const { bytes } = values;
  const [start, end] = [values.start(index), values.end(index)];
  const out = into.reserve(1 + 2 * (end - start));
  let length = into.length;
  if (isLater) out[length++] = COMMA;
  for (let at = start; at < end; at++) {
    if (doublesQuotes && bytes[at] === QUOTE) out[length++] = QUOTE;
    out[length++] = bytes[at];
  }
  into.length = length;
}

function* joined(blocks: Iterable<Run[number]>, doublesQuotes: boolean): Generator<Uint8Array> {
  const part = new KeyWriter();
  const values = new Values();
  let isLater = false;
  for (const load of blocks) {
    load(values);
    for (let i = 0; i < values.count; i++, isLater = true)
      appendValue(values, i, isLater, doublesQuotes, part);
    if (part.length < PART_SIZE) continue;
    yield part.bytes.subarray(0, part.length);
    part.length = 0;
  }
  yield part.bytes.subarray(0, part.length);
}
