import { LF } from '../../core/ascii';
import type { Spool } from '../../core/ranges/spool';
import { transformed } from '../input/reader';
import type { Body } from '../job/chunk-stream';

const MARK = '##FASTA';

/** The sequences at the end of GFF files. They are no records, so they go around the sort. */
export class FastaTails {
  private readonly blocks: (() => Uint8Array)[] = [];
  private endsInFeed = true;

  constructor(
    private readonly spool: Spool,
    private readonly ending: string,
  ) {}

  get isEmpty(): boolean {
    return this.blocks.length === 0;
  }

  /** The body without its tail, which is put aside if it `isKept`. */
  cutFrom(body: Body, isKept: boolean): Body {
    return {
      ...body,
      open: async () => transformed(await body.open(), (blocks) => this.features(blocks, isKept)),
    };
  }

  *parts(): Generator<Uint8Array> {
    for (const block of this.blocks) yield block();
  }

  private async *features(blocks: AsyncIterable<Uint8Array>, isKept: boolean): AsyncGenerator<Uint8Array> {
    // The last bytes are held back, since the mark may lie across two blocks. The first of them has been passed on.
    let held = Buffer.from('\n');
    let keep: ((bytes: Buffer) => void) | undefined;
    for await (const block of blocks) {
      if (keep) {
        keep(Buffer.from(block));
        continue;
      }
      const bytes = Buffer.concat([held, block]);
      const starts = [`\n${MARK}`, '\n>'].map((start) => bytes.indexOf(start) + 1).filter(Boolean);
      const end = starts.length > 0 ? Math.min(...starts) : Math.max(1, bytes.length - MARK.length);
      if (end > 1) yield bytes.subarray(1, end);
      held = bytes.subarray(end - 1);
      if (starts.length === 0) continue;
      if (!isKept) return;
      keep = this.keeper(bytes.toString('latin1', end, end + MARK.length) === MARK);
      keep(bytes.subarray(end));
    }
    if (!keep && held.length > 1) yield held.subarray(1);
  }

  /** The sequences of a later input follow those of the first, under one mark. */
  private keeper(hasMark: boolean): (bytes: Buffer) => void {
    let isInMark = hasMark && !this.isEmpty;
    if (!this.endsInFeed) this.blocks.push(this.spool.put(Buffer.from(this.ending)));
    return (bytes) => {
      const from = isInMark ? bytes.indexOf(LF) + 1 : 0;
      if (isInMark && from === 0) return;
      isInMark = false;
      this.blocks.push(this.spool.put(bytes.subarray(from)));
      this.endsInFeed = bytes.at(-1) === LF;
    };
  }
}
