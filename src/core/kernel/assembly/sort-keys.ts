// A stable sort of byte keys, a few bytes a round. Each record is one 64-bit entry:
//
//   | the key's next `width` bytes | 3 bits: how many bytes the key has left | the record's index |
//
// Sorting entries as integers orders the records by those bytes, shorter keys first and ties by index.
// Entries that still tie form a group, which is loaded with its next bytes and sorted again.
import { compareBytes, leadingBytes, sharedLength, u32At } from './bytes';
import { sortIfMonotonic } from './presorted';
import { sortEntries } from './sort-entries';

const GROUP_SIZE: usize = 12;

let keys: usize = 0;
let starts: usize = 0;
let ends: usize = 0;
let width: u32 = 0;
let indexBits: u32 = 0;
let indexMask: u32 = 0;
/** The top of the stack of groups that wait for a round. */
let pending: usize = 0;

/** Sorts `order`, which holds `count` ascending indexes. `work` is 22 bytes for each of them. */
export function sortKeys(
  keyBytes: usize,
  keyStarts: usize,
  keyEnds: usize,
  order: usize,
  count: u32,
  work: usize,
): void {
  if (sortIfMonotonic(keyBytes, keyStarts, keyEnds, order, count)) return;
  keys = keyBytes;
  starts = keyStarts;
  ends = keyEnds;
  width = u32At(order, count - 1) < 1 << 21 ? 5 : 4;
  indexBits = 64 - 3 - (width << 3);
  indexMask = (1 << indexBits) - 1;
  const scratch = work + (count << 3);
  const stack = scratch + (count << 3) + 8;
  for (let i: u32 = 0; i < count; i++) store<u64>(work + (i << 3), u32At(order, i));
  pending = stack;
  addGroup(work, count, 0);
  while (pending > stack) {
    pending -= GROUP_SIZE;
    sortGroup(load<usize>(pending), load<u32>(pending, 4), load<u32>(pending, 8), scratch);
  }
  for (let i: u32 = 0; i < count; i++) store<u32>(order + (i << 2), indexAt(work + (i << 3)));
}

/** The keys of these entries agree in their first `depth` bytes. */
function addGroup(entries: usize, count: u32, depth: u32): void {
  if (count === 2) {
    sortPair(entries, depth);
    return;
  }
  store<usize>(pending, entries);
  store<u32>(pending, count, 4);
  store<u32>(pending, depth, 8);
  pending += GROUP_SIZE;
}

function sortGroup(entries: usize, count: u32, depth: u32, scratch: usize): void {
  const end = entries + (count << 3);
  const differing = loadEntries(entries, end, depth);
  if (differing >> indexBits) {
    sortEntries(entries, count, scratch, indexBits, differing);
    addTies(entries, end, depth + width);
  } else if (hasMore(load<u64>(entries))) {
    addGroup(entries, count, sharedDepth(entries, end, depth + width));
  }
}

/** Loads each entry with its key's bytes from `depth` on, and returns the bits in which any two differ. */
function loadEntries(entries: usize, end: usize, depth: u32): u64 {
  const keyMask = ~(u64.MAX_VALUE >> (width << 3));
  let inAny: u64 = 0;
  let inAll = u64.MAX_VALUE;
  for (let at = entries; at < end; at += 8) {
    const index = indexAt(at);
    const start = u32At(starts, index) + depth;
    const left = u32At(ends, index) - start;
    const bytes = <u64>i64x2.extract_lane(leadingBytes(keys + start, left), 0);
    const entry = (bytes & keyMask) | ((<u64>min(left, width + 1)) << indexBits) | index;
    store<u64>(at, entry);
    inAny |= entry;
    inAll &= entry;
  }
  return inAny ^ inAll;
}

function addTies(entries: usize, end: usize, depth: u32): void {
  for (let first = entries; first < end;) {
    const entry = load<u64>(first);
    let next = first + 8;
    while (next < end && (load<u64>(next) ^ entry) >> indexBits === 0) next += 8;
    if (next - first > 8 && hasMore(entry)) addGroup(first, <u32>((next - first) >> 3), depth);
    first = next;
  }
}

/** The depth to which all these keys agree. It lets a long shared prefix cost one pass, not one a round. */
function sharedDepth(entries: usize, end: usize, depth: u32): u32 {
  const first = keyAt(entries) + depth;
  let shared = lengthAt(entries) - depth;
  for (let at = entries + 8; at < end && shared > 0; at += 8) {
    shared = sharedLength(first, keyAt(at) + depth, min(shared, lengthAt(at) - depth));
  }
  return depth + shared;
}

function sortPair(pair: usize, depth: u32): void {
  const first = load<u64>(pair);
  const second = load<u64>(pair, 8);
  const difference = compareBytes(
    keyAt(pair) + depth,
    lengthAt(pair) - depth,
    keyAt(pair + 8) + depth,
    lengthAt(pair + 8) - depth,
  );
  store<u64>(pair, select(second, first, difference > 0));
  store<u64>(pair, select(first, second, difference > 0), 8);
}

function hasMore(entry: u64): bool {
  return ((<u32>(entry >> indexBits)) & 7) > width;
}

function indexAt(entry: usize): u32 {
  return load<u32>(entry) & indexMask;
}

function keyAt(entry: usize): usize {
  return keys + u32At(starts, indexAt(entry));
}

function lengthAt(entry: usize): u32 {
  return u32At(ends, indexAt(entry)) - u32At(starts, indexAt(entry));
}
