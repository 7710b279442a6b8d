import { LF } from '../../core/ascii';
import type { Merger } from '../../core/batch/merger';
import { notSorted } from '../../core/document/disorder';
import { RiffleError, withPlace } from '../../core/errors';
import { contentEnd } from '../../core/lines';
import type { Plan } from '../../core/options/plan';
import { compareBytes, decodeUtf8 } from '../../core/utf8';
import { asBuffer } from '../encoding/codec';
import { Chunker } from '../input/chunker';
import type { Part } from '../job/layout';
import type { Feed } from './feed';

const NOTHING = new Uint8Array(0);

/** Lines that are their own keys need no worker and no frames. They are checked and merged where they are put. */
export class LineFeed implements Feed {
  records = 0;
  readonly unparsed = 0;
  private lastLine: Uint8Array = NOTHING;
  private ahead: Promise<Uint8Array> | undefined;

  private constructor(
    private readonly part: Part,
    private readonly plan: Plan,
    private readonly chunker: Chunker,
    private readonly buffer: Uint8Array,
    private readonly readsAhead: boolean,
  ) {}

  static async open(part: Part, plan: Plan, size: number, mayReadAhead: boolean): Promise<LineFeed> {
    const chunker = new Chunker(await part.open(), plan.shape, part.followsCrlf ?? false);
    // A read from a pipe may never end, and would keep a failed merge waiting.
    const readsAhead = mayReadAhead && part.input.plainFile !== undefined;
    return new LineFeed(part, plan, chunker, new Uint8Array(size), readsAhead);
  }

  async feed(merger: Merger, source: number): Promise<void> {
    const chunk = await (this.ahead ?? this.read()).catch((error) => Promise.reject(this.placed(error)));
    if (chunk.length === 0) return merger.end(source);
    const window = merger.window(source, chunk.length);
    window.set(chunk);
    if (this.readsAhead) (this.ahead = this.read()).catch(() => undefined);
    this.check(window, merger);
    merger.supply(source, window.length);
  }

  async idle(): Promise<void> {
    await this.ahead?.catch(() => undefined);
  }

  private async read(): Promise<Uint8Array> {
    return this.chunker.hasEnded ? NOTHING : this.chunker.next(this.buffer, (size) => new Uint8Array(size));
  }

  private check(window: Uint8Array, { kernel: { run } }: Merger): void {
    const { lastLine } = this;
    const first = lineAt(window, 0);
    if (compareBytes(first, 0, first.length, lastLine, 0, lastLine.length) < 0) throw this.disorder(first);
    const end = run.checkLines(window.byteOffset, window.byteOffset + window.length) - window.byteOffset;
    this.records += run.linesChecked.value;
    this.lastLine = lineAt(window, asBuffer(window.subarray(0, end - 1)).lastIndexOf(LF) + 1).slice();
    if (end < window.length) throw this.disorder(lineAt(window, end));
  }

  private disorder(line: Uint8Array): unknown {
    const neighbours = { previous: decodeUtf8(this.lastLine), record: decodeUtf8(line) };
    return this.placed(notSorted(neighbours, this.plan, { line: 1 }));
  }

  /** An error about a line is about the next one. */
  private placed(error: unknown): unknown {
    if (!(error instanceof RiffleError) || error.place?.line === undefined || error.place.file) return error;
    return withPlace(error, { file: this.part.name, line: this.part.firstLine + this.records });
  }
}

/** Without its ending. */
function lineAt(text: Uint8Array, start: number): Uint8Array {
  return text.subarray(start, contentEnd(text, start, asBuffer(text).indexOf(LF, start) + 1));
}
