import type { Algorithm } from './algorithm';
import { distribute } from './buckets';
import type { IndexArray } from './index-array';
import { sortIfShort } from './insertion';
import type { ByteKeys } from './sortable';

/** Bucket 0 is for keys that have ended; the others are for the 256 bytes. */
const BUCKETS = 257;

export const radix: Algorithm = {
  label: 'Radix sort',
  summary: 'Deals the records into buckets by one byte of the key after another',
  stable: true,
  cost: 'n × key length',
  needs: 'byteKeys',
  sort: (array, { byteKeys }) => sortByBytes(array, byteKeys as ByteKeys),
};

function sortByBytes(array: IndexArray, keys: ByteKeys): void {
  const { order, length } = array;
  const { bytes, offsets } = keys;
  const scratch = new Uint32Array(length);
  const bucketAt = new Uint32Array(length);
  const sizes = new Uint32Array(BUCKETS);
  // A list of work to do, since recursion would go as deep as keys are long.
  const waiting = [{ start: 0, end: length, known: 0 }];
  for (let span; (span = waiting.pop());) {
    const { start, end } = span;
    if (sortIfShort(array, start, end)) continue;
    const depth = sharedLength(order, start, end, keys, span.known);
    sizes.fill(0);
    for (let at = start; at < end; at++) {
      const byte = offsets[order[at]] + depth;
      sizes[(bucketAt[at] = byte < offsets[order[at] + 1] ? bytes[byte] + 1 : 0)]++;
    }
    if (sizes[0] === end - start) {
      array.observer?.reached({ kind: 'settled', start, end });
      continue;
    }
    array.observer?.reached({ kind: 'buckets', start, end, sizes, depth });
    distribute(array, start, end, bucketAt, sizes, scratch);
    for (let bucket = BUCKETS - 1; bucket > 0; bucket--) {
      const from = sizes[bucket - 1];
      if (sizes[bucket] - from > 1) waiting.push({ start: from, end: sizes[bucket], known: depth + 1 });
    }
  }
}

/**
 * How many leading bytes the keys of a span share, given that they share `known`. It looks ahead in strides
 * that double, so that one key which differs early does not waste a long scan of all the others.
 */
function sharedLength(order: Uint32Array, start: number, end: number, keys: ByteKeys, known: number): number {
  const { bytes, offsets } = keys;
  const model = offsets[order[start]];
  const modelLength = offsets[order[start] + 1] - model;
  for (let from = known, stride = 1; ; from += stride, stride *= 2) {
    let shared = Math.min(from + stride, modelLength);
    for (let at = start + 1; at < end && shared > from; at++) {
      const key = offsets[order[at]];
      const limit = Math.min(shared, offsets[order[at] + 1] - key);
      for (shared = from; shared < limit && bytes[key + shared] === bytes[model + shared];) shared++;
    }
    if (shared < from + stride) return shared;
  }
}
