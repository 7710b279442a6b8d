import type { Stripper } from '../orders/stripper';

/** Finds one key's value in a record. After `find` returns true, the value is `bytes[start, end)`. */
export abstract class Locator {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;

  /** False if the value is missing or empty. */
  abstract find(record: Uint8Array, start: number, end: number): boolean;

  protected found(bytes: Uint8Array, start: number, end: number): boolean {
    // Storing an array costs a write barrier, and it is nearly always the same one.
    if (this.bytes !== bytes) this.bytes = bytes;
    this.start = start;
    this.end = end;
    return end > start;
  }
}

/** Finds a value as its order is to see it: in the record without its colour codes, and then trimmed. */
export class StrippedLocator extends Locator {
  constructor(
    private readonly inner: Locator,
    readonly stripper: Stripper,
  ) {
    super();
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const { inner, stripper } = this;
    stripper.stripRecord(record, start, end);
    if (!inner.find(stripper.bytes, stripper.start, stripper.end)) return false;
    stripper.stripValue(inner.bytes, inner.start, inner.end);
    this.found(stripper.bytes, stripper.start, stripper.end);
    return true;
  }
}
