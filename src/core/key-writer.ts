const INITIAL_CAPACITY = 1024;

/** A growing buffer that keys are appended to. Hot loops call `reserve` once, then write to `bytes` directly. */
export class KeyWriter {
  bytes = new Uint8Array(INITIAL_CAPACITY);
  /** The same memory, for writing several bytes at once. */
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Makes room for `count` more bytes, and returns `bytes`, which may be a new array. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.length + count, 2 * this.bytes.length));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return this.bytes;
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  append(source: Uint8Array, start: number, end: number): void {
    const bytes = this.reserve(end - start);
    let at = this.length;
    for (let i = start; i < end; i++) bytes[at++] = source[i];
    this.length = at;
  }

  /** Appends a count below 2^32, in order and prefix-free. Its first byte is neither 0 nor 255. */
  pushCount(count: number): void {
    if (count < 253) return this.push(count + 1);
    this.push(254);
    for (let shift = 24; shift >= 0; shift -= 8) this.push(count >>> shift);
  }

  /** Reverses the order of the prefix-free key that begins at `start`. */
  invertFrom(start: number): void {
    const { bytes, length } = this;
    for (let i = start; i < length; i++) bytes[i] ^= 0xff;
  }
}
