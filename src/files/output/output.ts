import { contentEnd } from '../../core/lines';
import { decodeUtf8 } from '../../core/utf8';
import { PLAIN, type Encoding } from '../encoding/detect';
import { gzipTo, type Compressor } from '../encoding/gzip';
import { swapCrAndLf, type Input } from '../input/input';
import type { Target } from './target';

/** Writes the engine's UTF-8 lines back the way the inputs had them: encoding, mark and line endings. */
export class Output {
  readonly encoding: Encoding;
  private readonly hasCrEndings: boolean;
  private hasBegun = false;
  /** While a final line ending is to be left out: the last one written, which may turn out to be it. */
  private heldEnding: Uint8Array | undefined;

  private constructor(
    private readonly target: Target,
    private readonly compressor: Compressor | undefined,
    inputs: readonly Input[],
  ) {
    const filled = inputs.filter((input) => input.shortLength !== 0 || input.encoding.hasMark);
    this.encoding =
      (filled.find(({ encoding }) => encoding.basis !== 'open') ?? filled[0])?.encoding ?? PLAIN;
    this.hasCrEndings = filled[0]?.hasCrEndings ?? false;
  }

  static async open(target: Target, inputs: readonly Input[], compressed: boolean): Promise<Output> {
    return new Output(target, compressed ? await gzipTo((bytes) => target.write(bytes)) : undefined, inputs);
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
    const lines = this.hasCrEndings ? swapCrAndLf(text) : text;
    await sink.write(codec.conversion?.encode(decodeUtf8(lines)) ?? lines);
  }
}
