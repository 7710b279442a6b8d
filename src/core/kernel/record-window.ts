import { Kernel } from './kernel';

/** Small enough to stay in a core's own cache. */
const WINDOW_SIZE = 32 * 1024;
/** A kernel's memory never shrinks, so one that has grown past this is let go after use. */
const MAX_IDLE_MEMORY = 4 << 20;

let shared: RecordWindow | undefined;
let steadyText: Uint8Array | undefined;

/** The thread's one window. */
export function recordWindow(): RecordWindow {
  return (shared ??= new RecordWindow());
}

/** Promises that `text` does not change during `work`, so that the window may copy many of its records at a time. */
export function whileSteady<Result>(text: Uint8Array, work: () => Result): Result {
  steadyText = text;
  try {
    return work();
  } finally {
    steadyText = undefined;
    shared = shared?.forget();
  }
}

/** Lets the kernel search records that lie outside its memory, for a pattern such as a delimiter or a path. */
export class RecordWindow {
  /** What the last search found, as offsets in the record's own array. */
  start = 0;
  end = 0;
  private readonly kernel = new Kernel();
  /** The window holds `text[from, to)`, and an offset in `text` plus `shift` is an address. */
  private text: Uint8Array | undefined;
  private from = 0;
  private to = 0;
  private shift = 0;
  private pattern: Uint8Array | undefined;
  private patternAt = 0;
  private patternRoom = 0;
  private result: Uint32Array = new Uint32Array(0);
  private resultAt = 0;

  findCell(bytes: Uint8Array, start: number, end: number, delimiter: Uint8Array, index: number): boolean {
    this.load(bytes, start, end, delimiter);
    const { kernel, shift, patternAt, resultAt } = this;
    const found = kernel.run.findCell(
      start + shift,
      end + shift,
      patternAt,
      patternAt + delimiter.length,
      resultAt,
      index,
    );
    return this.take(found) !== 0;
  }

  /** As `findMember` in ./assembly/json.ts. */
  findMember(bytes: Uint8Array, start: number, end: number, path: Uint8Array): number {
    this.load(bytes, start, end, path);
    const { kernel, shift, patternAt, resultAt } = this;
    return this.take(
      kernel.run.findMember(start + shift, end + shift, patternAt, patternAt + path.length, resultAt),
    );
  }

  /** Lets go of the text. Undefined if the window itself has grown too large to keep. */
  forget(): this | undefined {
    this.text = undefined;
    return this.kernel.bytes.length <= MAX_IDLE_MEMORY ? this : undefined;
  }

  private load(bytes: Uint8Array, start: number, end: number, pattern: Uint8Array): void {
    if (bytes !== this.text || start < this.from || end > this.to || pattern.length > this.patternRoom) {
      this.copy(bytes, start, end, pattern.length);
    }
    if (pattern === this.pattern) return;
    const memory = this.kernel.bytes;
    for (let i = 0; i < pattern.length; i++) memory[this.patternAt + i] = pattern[i];
    this.pattern = pattern;
  }

  private copy(bytes: Uint8Array, start: number, end: number, patternLength: number): void {
    const { kernel } = this;
    this.text = bytes === steadyText ? bytes : undefined;
    this.from = start;
    this.to = this.text ? Math.max(end, Math.min(start + WINDOW_SIZE, bytes.length)) : end;
    this.patternRoom = Math.max(this.patternRoom, patternLength);
    this.resultAt = kernel.reset().allocate(8);
    this.patternAt = kernel.allocate(this.patternRoom);
    this.shift = kernel.put(bytes.subarray(start, this.to)) - start;
    // Memory that grows leaves its old views empty.
    if (this.result.length === 0) this.result = kernel.words(this.resultAt, 2);
  }

  private take(found: number): number {
    this.start = this.result[0] - this.shift;
    this.end = this.result[1] - this.shift;
    return found;
  }
}
