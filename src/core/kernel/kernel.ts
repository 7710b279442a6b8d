import { reserving, RiffleError } from '../errors';
import { kernelBytes } from './binary';

/** The functions of ./assembly/index.ts. Every argument is an address, a count or a flag. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly findLines: Routine;
  readonly holdsByte: Routine;
  readonly firstOpenLine: Routine;
  readonly findCell: Routine;
  readonly findMember: Routine;
  readonly sortKeys: Routine;
  readonly firstDisorder: Routine;
  readonly checkLines: Routine;
  readonly packFrames: Routine;
  readonly frameFrom: Routine;
  readonly beginMerge: Routine;
  readonly merge: Routine;
  readonly moveGroup: Routine;
  readonly supplySource: Routine;
  readonly endSource: Routine;
  readonly headOf: Routine;
  readonly linesChecked: { readonly value: number };
  readonly outputEnd: { readonly value: number };
  readonly written: { readonly value: number };
  readonly dropped: { readonly value: number };
}

type Routine = (...args: (number | boolean)[]) => number;

/** The functions of ./assembly/host.ts. */
export interface Host {
  keeps(input: number, first: number, last: number, count: number): boolean;
}

const PAGE = 65536;
/** The loops read and write whole vectors, up to this far past a span's end. */
const SLACK = 64;
/** Below 2 GB, addresses are the same as signed and as unsigned integers. */
const MAX_MEMORY = 2 ** 31;

let compiled: WebAssembly.Module | undefined;

/** An instance of the hot loops, with its memory, which is handed out in order and taken back all at once. */
export class Kernel {
  readonly run: Exports;
  /** All of the memory. Any `allocate` may replace this view, and ends every view made from it. */
  bytes: Uint8Array;
  // The first page holds the kernel's own tables.
  private used = PAGE;
  /** The array whose copy lies first in memory. */
  private first: Uint8Array | undefined;

  constructor(host: Host = { keeps: () => true }) {
    const module = (compiled ??= new WebAssembly.Module(kernelBytes()));
    const instance = reserving(() => new WebAssembly.Instance(module, { host: { ...host } }));
    this.run = instance.exports as unknown as Exports;
    this.bytes = new Uint8Array(this.run.memory.buffer);
  }

  /** Takes back everything allocated. */
  reset(): this {
    this.used = PAGE;
    this.first = undefined;
    return this;
  }

  /** `reset` and `put`, with no new copy if the last start was with this array, which must not have changed. */
  startWith(array: Uint8Array): number {
    const isThere = array === this.first;
    this.reset().first = array;
    return isThere ? this.allocate(array.length) : this.put(array);
  }

  allocate(size: number): number {
    const address = this.used;
    this.used += Math.ceil(size / SLACK) * SLACK + SLACK;
    if (this.used >= MAX_MEMORY) {
      throw new RiffleError(
        'limit',
        'These records need more than 2 GB to be held side by side. Sort fewer at once.',
      );
    }
    if (this.used > this.bytes.length) {
      this.run.memory.grow(Math.ceil((this.used - this.bytes.length) / PAGE));
      this.bytes = new Uint8Array(this.run.memory.buffer);
    }
    return address;
  }

  /** Allocates a copy of an array that lies outside this kernel's memory. */
  put(array: Uint8Array | Uint32Array): number {
    const address = this.allocate(array.byteLength);
    this.bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    return address;
  }

  words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.bytes.buffer, address, count);
  }
}
