import { decodeUtf8 } from '../../core/utf8';
import { asBuffer, STAND_INS, type Codec } from '../encoding/codec';
import { UTF16BE, UTF16LE } from '../encoding/utf16';
import { swapCrAndLf } from '../input/input';

/** The most code units that one character takes. */
export const MAX_CHARACTER = 4;
const NOT_ASCII = 0x80;

/** How a file's bytes stand for its text. */
export interface Form {
  readonly codec: Codec;
  readonly hasCrEndings: boolean;
}

/** The size of a code unit, in bytes. */
export function unitSize({ codec }: Form): number {
  return codec === UTF16LE || codec === UTF16BE ? 2 : 1;
}

/**
 * A stretch of a file. Offsets count code units, so they can be found without decoding what lies before them.
 * Line breaks, quotes and delimiters are ASCII in every encoding, so rows are cut without decoding too.
 */
export class Block {
  /** One byte for each code unit: ASCII as itself, and LF at the end of every line. */
  readonly bytes: Buffer;

  constructor(
    readonly start: number,
    private readonly raw: Buffer,
    private readonly form: Form,
  ) {
    const units = unitSize(form) === 1 ? raw : narrowed(raw, form.codec === UTF16BE);
    this.bytes = form.hasCrEndings ? asBuffer(swapCrAndLf(units)) : units;
  }

  get end(): number {
    return this.start + this.bytes.length;
  }

  /** The text of `bytes[from, to)`. Whatever is no character becomes U+FFFD. */
  text(from = 0, to = this.bytes.length): string {
    const { codec, hasCrEndings } = this.form;
    const size = unitSize(this.form);
    const raw = this.raw.subarray(from * size, to * size);
    const text = codec.conversion?.decode(raw).replace(STAND_INS, '\ufffd') ?? decodeUtf8(raw).toWellFormed();
    return hasCrEndings ? text.replace(/[\r\n]/g, (ending) => (ending === '\r' ? '\n' : '\r')) : text;
  }
}

function narrowed(utf16: Buffer, bigEndian: boolean): Buffer {
  const bytes = Buffer.allocUnsafe(utf16.length >> 1);
  const [high, low] = bigEndian ? [0, 1] : [1, 0];
  for (let i = 0; i < bytes.length; i++) bytes[i] = utf16[2 * i + high] ? NOT_ASCII : utf16[2 * i + low];
  return bytes;
}
