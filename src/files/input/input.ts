import { isAscii } from 'node:buffer';
import { CR, LF } from '../../core/ascii';
import { RiffleError, withPlace } from '../../core/errors';
import { decodeBlocks } from '../encoding/codec';
import { EVIDENCE_SIZE, type Encoding } from '../encoding/detect';
import type { Encodings } from '../encoding/encodings';
import { gunzip, isGzip } from '../encoding/gzip';
import { MAX_RECORD_SIZE } from './chunker';
import { FileSource } from './file-source';
import { prefixed, readUpTo, skip, transformed, type Reader } from './reader';
import type { Source } from './source';

/** How much is read to see whether an input is packed, and whether it declares its encoding. */
const START_SIZE = 16 * 1024;
/** A text with carriage returns and no line feed this far in has CR line endings. */
const CR_LOOKAHEAD = 1024 * 1024;

export interface Head {
  readonly bytes: Uint8Array;
  /** These are all the bytes there are. */
  readonly complete: boolean;
}

/** The one place where a file becomes what the engine reads: UTF-8 with no mark, in lines that end in LF. */
export class Input {
  isPacked = false;
  /** Absent while only ASCII has been read. The first byte past ASCII settles it, however late that comes. */
  encoding: Encoding | undefined;
  /** Lines end in CR alone. CR and LF change places on the way in, and again on the way out. */
  hasCrEndings = false;
  /** The text's length, if it is so short that a head reached its end. */
  shortLength: number | undefined;

  private constructor(
    readonly source: Source,
    private readonly encodings: Encodings,
  ) {}

  /** Opens the inputs of one job. */
  static async openAll(sources: readonly Source[], encodings: Encodings): Promise<Input[]> {
    const inputs = sources.map((source) => new Input(source, encodings));
    for (const input of inputs) await input.inspectStart().catch(input.rethrow);
    encodings.checkAgreement();
    for (const input of inputs) input.hasCrEndings = await input.detectCrEndings();
    return inputs;
  }

  get name(): string {
    return this.source.name;
  }

  get markLength(): number {
    return this.encoding?.hasMark ? (this.encoding.codec.mark?.length ?? 0) : 0;
  }

  /** The file, if the engine reads its bytes just as they lie there, as far as it has been read. */
  get plainFile(): FileSource | undefined {
    const isPlain = !this.isPacked && !this.encoding?.codec.conversion && !this.hasCrEndings;
    return isPlain && this.source instanceof FileSource ? this.source : undefined;
  }

  /** It has shown only ASCII so far, and a later byte may show a code page. */
  get mayBeCodePage(): boolean {
    return !this.encoding && !this.encodings.isBytewise;
  }

  /** The text's first `size` bytes. */
  async head(size: number): Promise<Head> {
    const bytes = await readAndClose(await this.preview(0), size);
    if (bytes.length < size) this.shortLength = bytes.length;
    return { bytes, complete: bytes.length < size };
  }

  /** What `read` makes of the shortest head that is enough for it; undefined if the longest record's worth is not. */
  async readHead<Result>(
    size: number,
    read: (head: Head) => Result | undefined,
  ): Promise<Result | undefined> {
    const result = read(await this.head(size));
    return (
      result ??
      (size < MAX_RECORD_SIZE ? this.readHead(Math.min(4 * size, MAX_RECORD_SIZE), read) : undefined)
    );
  }

  /** The text from `start` on. The input can be read again afterwards. */
  preview(start: number): Promise<Reader> {
    return this.textFrom(start, false);
  }

  /** The text from `start` on. A pipe cannot be read again afterwards. */
  body(start: number): Promise<Reader> {
    return this.textFrom(start, true);
  }

  /** Raw bytes of this input, from the start of a line on, as UTF-8. */
  decoded(raw: Reader): Reader {
    const conversion = this.encoding?.codec.conversion;
    if (conversion) return transformed(raw, (blocks) => decodeBlocks(blocks, conversion), this.rethrow);
    if (!this.mayBeCodePage) return raw;
    let rest: Reader | undefined;
    return {
      read: async (into) => {
        if (rest) return rest.read(into);
        const bytes = into.subarray(0, await raw.read(into));
        if (isAscii(bytes)) return bytes.length;
        const unread = await this.settleEncoding(bytes, raw).catch(this.rethrow);
        this.encodings.checkAgreement();
        return (rest = this.decoded(prefixed(unread, raw))).read(into);
      },
      close: () => (rest ?? raw).close(),
    };
  }

  private async textFrom(start: number, last: boolean): Promise<Reader> {
    const reader = this.decoded(await skip(this.unpacked(last), this.markLength));
    return skip(this.hasCrEndings ? transformed(reader, swapEach) : reader, start);
  }

  private unpacked(last: boolean): Reader {
    const reader = this.source.open(last);
    return this.isPacked ? transformed(reader, gunzip, this.rethrow) : reader;
  }

  private async inspectStart(): Promise<void> {
    const reader = this.unpacked(false);
    try {
      const start = await readUpTo(reader, START_SIZE);
      if (!this.isPacked && isGzip(start)) {
        this.isPacked = true;
        return await this.inspectStart();
      }
      this.encoding = this.encodings.fromStart(this.name, start);
      if (!this.encoding && !isAscii(start)) await this.settleEncoding(start, reader);
    } finally {
      await reader.close();
    }
  }

  /** `bytes` were just read, and are not all ASCII. Returns them with what had to be read after them. */
  private async settleEncoding(bytes: Uint8Array, reader: Reader): Promise<Uint8Array> {
    const first = bytes.findIndex((byte) => byte >= 0x80);
    const missing = Math.max(0, first + EVIDENCE_SIZE - bytes.length);
    const all = Buffer.concat([bytes, await readUpTo(reader, missing)]);
    this.encoding ??= this.encodings.fromEvidence(this.name, all.subarray(first, first + EVIDENCE_SIZE));
    return all;
  }

  private async detectCrEndings(): Promise<boolean> {
    let head = await this.head(START_SIZE);
    if (!head.complete && !head.bytes.includes(LF)) head = await this.head(CR_LOOKAHEAD);
    return !head.bytes.includes(LF) && head.bytes.subarray(0, head.complete ? undefined : -1).includes(CR);
  }

  private readonly rethrow = (error: unknown): never => {
    throw error instanceof RiffleError && error.code === 'input'
      ? withPlace(error, { file: this.name })
      : error;
  };
}

async function readAndClose(reader: Reader, size: number): Promise<Uint8Array> {
  try {
    return await readUpTo(reader, size);
  } finally {
    await reader.close();
  }
}

export function swapCrAndLf(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte) => (byte === CR ? LF : byte === LF ? CR : byte));
}

async function* swapEach(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const block of blocks) yield swapCrAndLf(block);
}
