// The memory in which sorted chunks are held until they are merged. All threads share it. It begins with a
// count of the bytes in use, and grows as they are claimed, so a small job takes no more than it needs.
import { RiffleError } from '../../core/errors';
import { copyBytes } from '../shared-buffers';

const COUNTER = 8;
/** Chunks that are under way when the arena fills up still have to fit, the longest records among them. */
const HEADROOM = 2 ** 31;
/** Address space is only reserved, but not without limit. */
const LARGEST = 2 ** 36;
const GROWTH = 4 * 1024 * 1024;

export function createArena(size: number): SharedArrayBuffer {
  const arena = new SharedArrayBuffer(COUNTER, { maxByteLength: Math.min(size, LARGEST) + HEADROOM });
  clearArena(arena);
  return arena;
}

export function clearArena(arena: SharedArrayBuffer): void {
  Atomics.store(counterOf(arena), 0, BigInt(COUNTER));
}

export function arenaUse(arena: SharedArrayBuffer): number {
  return Number(Atomics.load(counterOf(arena), 0));
}

/** Copies frames into the arena, and returns their offset. */
export function addToArena(arena: SharedArrayBuffer, frames: Uint8Array): number {
  const start = Number(Atomics.add(counterOf(arena), 0, BigInt(frames.length)));
  const end = start + frames.length;
  try {
    if (arena.byteLength < end) arena.grow(Math.ceil(end / GROWTH) * GROWTH);
  } catch {
    // Another thread may have grown it further in the meantime, which is just as good.
    if (arena.byteLength < end) {
      const remedy = { option: 'memory', advice: 'Lower %s.' };
      throw new RiffleError('system', 'The system has no more memory to give.', { remedy });
    }
  }
  copyBytes(frames, new Uint8Array(arena, start, frames.length));
  return start;
}

function counterOf(arena: SharedArrayBuffer): BigInt64Array {
  return new BigInt64Array(arena, 0, 1);
}
