import type { IndexArray } from './index-array';

/**
 * Deals `[start, end)` into buckets and gathers them up again, keeping the order within each. `bucketAt`
 * gives each position's bucket. `sizes` comes with the size of each bucket, and leaves with its end.
 */
export function distribute(
  array: IndexArray,
  start: number,
  end: number,
  bucketAt: Uint32Array,
  sizes: Uint32Array,
  scratch: Uint32Array,
): void {
  for (let bucket = 0, slot = start; bucket < sizes.length; bucket++) {
    const size = sizes[bucket];
    sizes[bucket] = slot;
    slot += size;
  }
  for (let at = start; at < end; at++) {
    const slot = sizes[bucketAt[at]]++;
    scratch[slot] = array.lift(at, slot);
  }
  for (let at = start; at < end; at++) array.put(scratch[at], at);
  array.observer?.reached({ kind: 'gathered', start, end });
}
