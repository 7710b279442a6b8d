/** Converts between a file's encoding and the UTF-8 that the engine works on, and loses no byte on the way. */
export interface Codec {
  readonly name: string;
  /** The byte-order mark. */
  readonly mark?: Uint8Array;
  /** Absent for UTF-8 itself. */
  readonly conversion?: Conversion;
}

export interface Conversion {
  /** How many of these bytes can be decoded without seeing those after them. */
  wholeLength(bytes: Buffer): number;
  decode(bytes: Buffer): string;
  encode(text: string): Uint8Array;
}

export const UTF8: Codec = { name: 'UTF-8', mark: Uint8Array.of(0xef, 0xbb, 0xbf) };

// What is not text in a file, a stray byte or half of a surrogate pair, travels through the engine as a
// stand-in from the end of the last private-use plane.
const FIRST_STAND_IN = 0x10f800;
export const STAND_INS = /([\u{10f800}-\u{10ffff}])/gu;

/** `value` is below 2048. */
export function standInFor(value: number): string {
  return String.fromCodePoint(FIRST_STAND_IN + value);
}

export function valueOf(standIn: string): number {
  return (standIn.codePointAt(0) ?? 0) - FIRST_STAND_IN;
}

export async function* decodeBlocks(
  blocks: AsyncIterable<Uint8Array>,
  conversion: Conversion,
): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  for await (const block of blocks) {
    waiting.push(block);
    // Joining is put off while nothing can be decoded, so that a very long line costs linear time.
    if (waiting.length > 2 && conversion.wholeLength(asBuffer(block)) === 0) continue;
    const bytes = Buffer.concat(waiting);
    const whole = conversion.wholeLength(bytes);
    waiting = [bytes.subarray(whole)];
    yield Buffer.from(conversion.decode(bytes.subarray(0, whole)));
  }
  yield Buffer.from(conversion.decode(Buffer.concat(waiting)));
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
