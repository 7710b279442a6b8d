// The memory in which sorted chunks are held until they are merged. All threads share it. It grows as its bytes
// are claimed, so a small job takes no more than it needs.
import { reserving, RiffleError } from '../../core/errors';
import { copyBytes } from '../system/shared-buffers';

/** Chunks that are under way when the arena fills up still have to fit, the longest records among them. */
const HEADROOM = 2 ** 31;
/** The most that Node 20 lets one buffer grow to. */
const MAX_SEGMENT = 2 ** 32;
const GROWTH = 4 * 1024 * 1024;

/** Offsets count through all the segments, which are of one size. No run lies in two of them. */
export interface Arena {
  /** One number: the first offset that is free. */
  readonly claimed: BigInt64Array;
  readonly segments: readonly SharedArrayBuffer[];
}

export function createArena(size: number, largestSegment = MAX_SEGMENT): Arena {
  const maxByteLength = Math.min(size + HEADROOM, largestSegment);
  const length = Math.ceil((size + HEADROOM) / maxByteLength);
  return {
    claimed: new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT)),
    segments: Array.from({ length }, () => reserving(() => new SharedArrayBuffer(0, { maxByteLength }))),
  };
}

export function clearArena({ claimed }: Arena): void {
  Atomics.store(claimed, 0, 0n);
}

export function arenaUse({ claimed }: Arena): number {
  return Number(Atomics.load(claimed, 0));
}

/** Copies frames into the arena, and returns their offset. */
export function addToArena(arena: Arena, frames: Uint8Array): number {
  const start = Number(Atomics.add(arena.claimed, 0, BigInt(frames.length)));
  const { segment, offset } = locate(arena, start);
  const end = offset + frames.length;
  // What is left of this segment stays unused.
  if (end > segment.maxByteLength) return addToArena(arena, frames);
  growTo(segment, end);
  copyBytes(frames, viewOfArena(arena, start, frames.length));
  return start;
}

/** Some bytes of one run. */
export function viewOfArena(arena: Arena, start: number, length: number): Uint8Array {
  const { segment, offset } = locate(arena, start);
  return new Uint8Array(segment, offset, length);
}

function locate({ segments }: Arena, position: number): { segment: SharedArrayBuffer; offset: number } {
  const size = segments[0].maxByteLength;
  return { segment: segments[Math.floor(position / size)], offset: position % size };
}

function growTo(segment: SharedArrayBuffer, length: number): void {
  if (segment.byteLength >= length) return;
  try {
    segment.grow(Math.min(Math.ceil(length / GROWTH) * GROWTH, segment.maxByteLength));
  } catch {
    // Another thread may have grown it further in the meantime, which is just as good.
    if (segment.byteLength >= length) return;
    const remedy = { option: 'memory', advice: 'Lower %s.' };
    throw new RiffleError('system', 'The system has no more memory to give.', { remedy });
  }
}
