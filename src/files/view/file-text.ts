import { isAscii } from 'node:buffer';
import { stat } from 'node:fs/promises';
import { LF } from '../../core/ascii';
import { RiffleError } from '../../core/errors';
import { asBuffer, UTF8 } from '../encoding/codec';
import { Encodings, type EncodingOptions } from '../encoding/encodings';
import { FileSource } from '../input/file-source';
import { Input } from '../input/input';
import { fill, readUpTo } from '../input/reader';
import { attempt } from '../system/errors';
import { Block, MAX_CHARACTER, unitSize, type Form } from './block';

/** A gzip file cannot be entered in the middle, so this much of its text is held in memory. */
const GZIP_HEAD = 16 * 1024 * 1024;

/** A file's text, to be read at any offset. It keeps no file open, so the file can be replaced or deleted. */
export class FileText {
  /** In code units. */
  readonly length: number;
  /** A source that closes after each read serves one read at a time. */
  private lastRead: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly source: FileSource,
    private readonly input: Input,
    /** The text of a gzip file, or its start, in UTF-8. */
    private readonly unpacked?: Buffer,
    /** The file has more text than can be read. */
    readonly isPartial = false,
  ) {
    this.length = unpacked?.length ?? Math.floor((source.size - input.markLength) / unitSize(this.form));
  }

  /** Refuses a binary file. */
  static async open(path: string, options: EncodingOptions): Promise<FileText> {
    const stats = await attempt(stat(path, { bigint: true }), path, 'read');
    if (!stats.isFile()) {
      throw new RiffleError('input', 'This is a folder or a device, not a file.', { place: { file: path } });
    }
    const source = new FileSource(path, stats, true);
    const [input] = await Input.openAll([source], new Encodings(options));
    if (!input.isPacked) return new FileText(source, input);
    const { bytes, complete } = await input.head(GZIP_HEAD);
    const head = asBuffer(bytes);
    return new FileText(
      source,
      input,
      complete ? head : head.subarray(0, head.lastIndexOf(LF) + 1 || undefined),
      !complete,
    );
  }

  get name(): string {
    return this.source.name;
  }

  /** On disk, in bytes. */
  get size(): number {
    return this.source.size;
  }

  /** UTF-8 until a byte is read that shows another. */
  get encoding(): string {
    return (this.input.encoding?.codec ?? UTF8).name;
  }

  private get form(): Form {
    const { encoding, hasCrEndings, isPacked } = this.input;
    return isPacked ? { codec: UTF8, hasCrEndings: false } : { codec: encoding?.codec ?? UTF8, hasCrEndings };
  }

  /** Room for `length` code units. A long scan reads into one such buffer, and so leaves no garbage. */
  allocate(length: number): Buffer {
    return Buffer.allocUnsafe(length * unitSize(this.form));
  }

  /** `length` code units, or as many as there are. The block lies in `scratch` if it fits. */
  async read(start: number, length: number, scratch?: Buffer): Promise<Block> {
    if (this.unpacked) return new Block(start, this.unpacked.subarray(start, start + length), this.form);
    const unit = unitSize(this.form);
    const size = unit * Math.min(length, this.length - start);
    const raw = scratch && size <= scratch.length ? scratch.subarray(0, size) : Buffer.allocUnsafe(size);
    const reading = this.lastRead.then(() => this.readBytes(raw, this.input.markLength + unit * start));
    this.lastRead = reading.catch(() => undefined);
    await reading;
    return new Block(start, raw, this.form);
  }

  private async readBytes(into: Buffer, position: number): Promise<void> {
    const { source, input } = this;
    if ((await fill(source.openSpan(position, source.size), into)) < into.length) {
      throw new RiffleError('system', 'It changed while it was being read.', { place: { file: this.name } });
    }
    if (input.encoding || isAscii(into)) return;
    // Passing the first bytes beyond ASCII through the input settles its encoding, as it does in a sort.
    const from = Math.max(0, position - MAX_CHARACTER);
    await readUpTo(input.decoded(source.openSpan(from, source.size)), position - from + into.length);
  }
}
