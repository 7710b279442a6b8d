import { stat } from 'node:fs/promises';
import { LF } from '../../core/ascii';
import { RiffleError } from '../../core/errors';
import { asBuffer, UTF8 } from '../encoding/codec';
import { isGzipName } from '../encoding/gzip';
import { Input } from '../input/input';
import { fill, readerOf, type Reader } from '../input/reader';
import { FileSource } from '../input/source';
import { attempt } from '../system/errors';
import { Block, unitSize, type Form } from './block';

/** As far as a sort looks for a byte that shows the encoding, so that both read a file alike. */
const ENCODING_LOOKAHEAD = 8 * 1024 * 1024;
/** A gzip file cannot be entered in the middle, so this much of its text is held in memory. */
const GZIP_HEAD = 16 * 1024 * 1024;

/** What a text is read from. */
interface Store {
  /** In bytes, without the byte-order mark. */
  readonly size: number;
  readonly form: Form;
  readonly isPartial: boolean;
  open(start: number): Reader;
}

/** A file's text, to be read at any offset. It keeps no file open, so the file can be replaced or deleted. */
export class FileText {
  /** In code units. */
  readonly length: number;
  readonly encoding: string;
  readonly isPartial: boolean;
  /** A source that closes after each read serves one read at a time. */
  private lastRead: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly input: Input,
    private readonly store: Store,
    /** On disk, in bytes. */
    readonly size: number,
  ) {
    this.length = Math.floor(store.size / unitSize(store.form));
    this.encoding = input.encoding.codec.name;
    this.isPartial = store.isPartial;
  }

  /** Refuses a binary file. */
  static async open(path: string, encoding?: string): Promise<FileText> {
    const stats = await attempt(stat(path), path, 'read');
    if (!stats.isFile()) {
      throw new RiffleError('input', 'This is a folder or a device, not a file.', { place: { file: path } });
    }
    const source = new FileSource(path, stats.size, stats.ino, true);
    const input = await Input.open(source, { encoding, lookahead: ENCODING_LOOKAHEAD, bytewise: false });
    return new FileText(
      input,
      isGzipName(path) ? await unpackedHead(input) : onDisk(input, source),
      stats.size,
    );
  }

  get name(): string {
    return this.input.name;
  }

  /** Room for `length` code units. A long scan reads into one such buffer, and so leaves no garbage. */
  allocate(length: number): Buffer {
    return Buffer.allocUnsafe(length * unitSize(this.store.form));
  }

  /** `length` code units, or as many as there are. The block lies in `scratch` if it fits. */
  async read(start: number, length: number, scratch?: Buffer): Promise<Block> {
    const { store } = this;
    const count = Math.min(length, this.length - start);
    const size = count * unitSize(store.form);
    const raw = scratch && size <= scratch.length ? scratch.subarray(0, size) : this.allocate(count);
    const reading = this.lastRead.then(() => fill(store.open(start * unitSize(store.form)), raw));
    this.lastRead = reading.catch(() => undefined);
    if ((await reading) === size) return new Block(start, raw, store.form);
    throw new RiffleError('system', 'It became shorter while it was being read.', {
      place: { file: this.name },
    });
  }
}

function onDisk({ encoding, hasCrEndings, markLength }: Input, source: FileSource): Store {
  return {
    size: source.size - markLength,
    form: { codec: encoding.codec, hasCrEndings },
    isPartial: false,
    open: (start) => source.openSpan(markLength + start, source.size),
  };
}

async function unpackedHead(input: Input): Promise<Store> {
  const { bytes, complete } = await input.head(GZIP_HEAD);
  return {
    size: complete ? bytes.length : asBuffer(bytes).lastIndexOf(LF) + 1 || bytes.length,
    form: { codec: UTF8, hasCrEndings: false },
    isPartial: !complete,
    open: (start) => readerOf(bytes.subarray(start)),
  };
}
