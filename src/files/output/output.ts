import { isUtf8 } from 'node:buffer';
import { RiffleError } from '../../core/errors';
import { contentEnd } from '../../core/lines';
import { decodeUtf8 } from '../../core/utf8';
import { STAND_INS } from '../encoding/codec';
import type { Encoding } from '../encoding/detect';
import type { Encodings } from '../encoding/encodings';
import { gzipTo, isGzipName, type Compressor } from '../encoding/gzip';
import { swapCrAndLf, type Input } from '../input/input';
import type { Target } from './target';

/** Writes the engine's UTF-8 lines back the way the inputs had them: encoding, mark, line endings and packing. */
export class Output {
  private readonly hasCrEndings: boolean;
  private hasBegun = false;
  /** While a final line ending is to be left out: the last one written, which may turn out to be it. */
  private heldEnding: Uint8Array | undefined;

  private constructor(
    private readonly target: Target,
    private readonly compressor: Compressor | undefined,
    private readonly encodings: Encodings,
    inputs: readonly Input[],
  ) {
    this.hasCrEndings = inputs.find(({ shortLength }) => shortLength !== 0)?.hasCrEndings ?? false;
  }

  /** An input that is replaced stays packed or plain as it was. Any other file is packed if its name says so. */
  static async open(target: Target, inputs: readonly Input[], encodings: Encodings): Promise<Output> {
    const isPacked =
      inputs.find((input) => isReplacedBy(target, input))?.isPacked ?? isGzipName(target.name ?? '');
    const compressor = isPacked ? await gzipTo((bytes) => target.write(bytes)) : undefined;
    return new Output(target, compressor, encodings, inputs);
  }

  get encoding(): Encoding {
    return this.encodings.output;
  }

  /** The folder that will hold the result, if that will be as large as the text that was read. */
  get folder(): string | undefined {
    return this.compressor ? undefined : this.target.folder;
  }

  /** Must be called before the last write. */
  omitFinalEnding(): void {
    this.heldEnding ??= new Uint8Array(0);
  }

  /** Takes whole lines, and is done with them when it resolves. One write at a time. */
  async write(lines: Uint8Array): Promise<void> {
    if (lines.length === 0) return;
    if (!this.heldEnding) return this.send(lines);
    const end = contentEnd(lines, 0, lines.length);
    await this.send(this.heldEnding);
    await this.send(lines.subarray(0, end));
    this.heldEnding = Uint8Array.from(lines.subarray(end));
  }

  async commit(): Promise<void> {
    await this.send(new Uint8Array(0));
    await this.compressor?.end();
    await this.target.commit();
  }

  private async send(text: Uint8Array): Promise<void> {
    const { codec, hasMark } = this.encoding;
    const sink = this.compressor ?? this.target;
    if (!this.hasBegun && hasMark && codec.mark) await sink.write(codec.mark);
    this.hasBegun = true;
    if (text.length === 0) return;
    if (!this.isConvertible(text)) {
      const reason = `The inputs differ in encoding, and one has bytes that are not text, which cannot be converted to ${codec.name}.`;
      throw new RiffleError('input', `${reason} Save the inputs in one encoding.`);
    }
    const lines = this.hasCrEndings ? swapCrAndLf(text) : text;
    await sink.write(codec.conversion?.encode(decodeUtf8(lines)) ?? lines);
  }

  /** Bytes that are not text can be written back only in the encoding that they were read in. */
  private isConvertible(text: Uint8Array): boolean {
    if (this.encodings.differ) return isUtf8(text) && decodeUtf8(text).search(STAND_INS) < 0;
    return !this.encoding.codec.conversion || isUtf8(text);
  }
}

function isReplacedBy({ name, replaces }: Target, { source }: Input): boolean {
  // Some network drives give every file the number 0.
  if (!replaces?.ino) return source.name === name;
  return source.stats?.dev === replaces.dev && source.stats.ino === replaces.ino;
}
