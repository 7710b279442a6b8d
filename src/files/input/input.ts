import { CR, LF } from '../../core/ascii';
import { withPlace } from '../../core/errors';
import { decodeBlocks, UTF8 } from '../encoding/codec';
import { apparentEncoding, declaredEncoding, PLAIN, type Encoding } from '../encoding/detect';
import { gunzip, isGzipName } from '../encoding/gzip';
import { MAX_RECORD_SIZE } from './chunker';
import { fill, skip, transformed, type Reader } from './reader';
import { FileSource, type Source } from './source';

const INITIAL_READ_SIZE = 16 * 1024;
const MAX_READ_SIZE = 1024 * 1024;
/** A text with carriage returns and no line feed this far in has CR line endings. */
const CR_LOOKAHEAD = 1024 * 1024;

export interface InputSettings {
  readonly encoding?: string;
  /** How far to look for a byte past ASCII that would show the encoding. */
  readonly lookahead: number;
  /** The order needs no characters, so no code page is guessed, and bytes sort as they stand. */
  readonly bytewise: boolean;
}

export interface Head {
  readonly bytes: Uint8Array;
  /** These are all the bytes there are. */
  readonly complete: boolean;
}

/** The one place where a file becomes what the engine reads: UTF-8 with no mark, in lines that end in LF. */
export class Input {
  encoding: Encoding = PLAIN;
  /** Lines end in CR alone. CR and LF change places on the way in, and again on the way out. */
  hasCrEndings = false;
  /** The text's length, if it is so short that looking at it met its end. */
  shortLength: number | undefined;

  private constructor(readonly source: Source) {}

  static async open(source: Source, settings: InputSettings): Promise<Input> {
    const input = new Input(source);
    try {
      input.encoding = await input.detectEncoding(settings);
      input.hasCrEndings = await input.detectCrEndings();
    } catch (error) {
      throw withPlace(error, { file: source.name });
    }
    return input;
  }

  get name(): string {
    return this.source.name;
  }

  get markLength(): number {
    return this.encoding.hasMark ? (this.encoding.codec.mark?.length ?? 0) : 0;
  }

  /** The file, if the engine reads its bytes just as they lie there. */
  get plainFile(): FileSource | undefined {
    const isPlain = !isGzipName(this.name) && !this.encoding.codec.conversion && !this.hasCrEndings;
    return isPlain && this.source instanceof FileSource ? this.source : undefined;
  }

  /** The text's first `size` bytes. */
  async head(size: number): Promise<Head> {
    const reader = await this.open(false);
    try {
      const bytes = Buffer.allocUnsafeSlow(size);
      const length = await fill(reader, bytes);
      if (length < size) this.shortLength = length;
      return { bytes: new Uint8Array(bytes.buffer, 0, length), complete: length < size };
    } finally {
      await reader.close();
    }
  }

  /** What `read` makes of the shortest head that is enough for it; undefined if the longest record's worth is not. */
  async readHead<Result>(
    size: number,
    read: (head: Head) => Result | undefined,
  ): Promise<Result | undefined> {
    const result = read(await this.head(size));
    return result ?? (size < MAX_RECORD_SIZE ? this.readHead(4 * size, read) : undefined);
  }

  /** The text from `start` on. No head can be read after this. */
  async body(start: number): Promise<Reader> {
    return skip(await this.open(true), start);
  }

  private async open(last: boolean): Promise<Reader> {
    const { conversion } = this.encoding.codec;
    let reader = await skip(this.unpacked(last), this.markLength);
    if (conversion) {
      reader = transformed(reader, (blocks) => namingErrors(decodeBlocks(blocks, conversion), this.name));
    }
    return this.hasCrEndings ? transformed(reader, swapEach) : reader;
  }

  private unpacked(last: boolean): Reader {
    const reader = this.source.open(last);
    const isPacked = isGzipName(this.name) && this.source.size !== 0;
    return isPacked ? transformed(reader, (blocks) => gunzip(blocks, this.name)) : reader;
  }

  private async detectEncoding({ encoding, lookahead, bytewise }: InputSettings): Promise<Encoding> {
    const reader = this.unpacked(false);
    let buffer = Buffer.alloc(0);
    try {
      for (
        let seen = 0, size = INITIAL_READ_SIZE;
        seen < lookahead;
        seen += size, size = Math.min(4 * size, MAX_READ_SIZE)
      ) {
        if (buffer.length < size) buffer = Buffer.allocUnsafe(size);
        const bytes = buffer.subarray(0, await fill(reader, buffer));
        const declared = seen === 0 ? declaredEncoding(bytes, encoding) : undefined;
        if (declared) return declared;
        const apparent = apparentEncoding(bytes.length < size ? bytes : withoutCutCharacter(bytes));
        if (apparent) return bytewise ? { codec: UTF8, hasMark: false, basis: 'sure' } : apparent;
        if (bytes.length < size) break;
      }
      return PLAIN;
    } finally {
      await reader.close();
    }
  }

  private async detectCrEndings(): Promise<boolean> {
    let head = await this.head(INITIAL_READ_SIZE);
    if (!head.complete && !head.bytes.includes(LF)) head = await this.head(CR_LOOKAHEAD);
    return !head.bytes.includes(LF) && head.bytes.subarray(0, head.complete ? undefined : -1).includes(CR);
  }
}

/** Leaves out the bytes past ASCII at both ends, where a block may have cut a character in two. */
function withoutCutCharacter(bytes: Uint8Array): Uint8Array {
  let start = 0;
  let end = bytes.length;
  while (start < 3 && (bytes[start] & 0xc0) === 0x80) start++;
  while (end > bytes.length - 3 && bytes[end - 1] >= 0x80) end--;
  return bytes.subarray(start, end);
}

export function swapCrAndLf(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte) => (byte === CR ? LF : byte === LF ? CR : byte));
}

async function* swapEach(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const block of blocks) yield swapCrAndLf(block);
}

async function* namingErrors(blocks: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* blocks;
  } catch (error) {
    throw withPlace(error, { file });
  }
}
