/** What `KeyWriter.pushCount` writes before a count that takes four bytes. */
const LONG_COUNT = 254;

/** Reads back, in turn, what was appended to a `KeyWriter`. */
export class KeyReader {
  at = 0;
  private bytes: Uint8Array = new Uint8Array();
  private mask = 0;

  moveTo(bytes: Uint8Array, at: number): void {
    this.bytes = bytes;
    this.at = at;
  }

  /** Starts or stops reading inverted bytes. */
  invert(): void {
    this.mask = ~this.mask;
  }

  byte(): number {
    return (this.bytes[this.at++] ^ this.mask) & 0xff;
  }

  uint16(): number {
    const { bytes, at } = this;
    this.at = at + 2;
    return (((bytes[at] << 8) | bytes[at + 1]) ^ this.mask) & 0xffff;
  }

  uint32(): number {
    const { bytes, at } = this;
    this.at = at + 4;
    return (
      (((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) ^ this.mask) >>> 0
    );
  }

  count(): number {
    const first = this.byte();
    return first === LONG_COUNT ? this.uint32() : first - 1;
  }
}
