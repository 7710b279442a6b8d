/** Buffers that workers can read and write. Shared memory is freed late, so they are used again, not let go. */
export class SharedBuffers {
  private readonly idle: SharedArrayBuffer[] = [];

  /** No buffer is made smaller than `minSize`, so that any can serve each phase of a job. */
  constructor(private readonly minSize: number) {}

  take(size: number): Uint8Array {
    const length = Math.ceil(size);
    const index = this.idle.findIndex((buffer) => buffer.byteLength >= length);
    const [buffer] =
      index < 0 ? [new SharedArrayBuffer(Math.max(length, this.minSize))] : this.idle.splice(index, 1);
    return new Uint8Array(buffer, 0, length);
  }

  give(buffer: Uint8Array): void {
    this.idle.push(buffer.buffer as SharedArrayBuffer);
  }
}

/**
 * Copies to the start of `to`, and returns that part. `set` and `Buffer.copy` move shared memory a byte at a
 * time unless both ends are aligned alike, which takes fifteen times as long as filling does.
 */
export function copyBytes(from: Uint8Array, to: Uint8Array): Uint8Array {
  const copy = to.subarray(0, from.length);
  if (copy.length > 0) Buffer.prototype.fill.call(copy, from);
  return copy;
}
