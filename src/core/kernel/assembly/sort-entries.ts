/** Up to here, counting each entry's rank costs less than clearing and summing a radix sort's tables. */
const RANK_LIMIT: u32 = 64;
const SIGN: u64 = (<u64>1) << 63;

const counts = memory.data(256 * 4, 16);

/**
 * Sorts distinct 64-bit entries that are already in order by their bits below `lowestBit`. `differing` has
 * a bit set wherever any two differ. Neither method branches on the data, which is what makes them fast.
 */
export function sortEntries(
  entries: usize,
  count: u32,
  scratch: usize,
  lowestBit: u32,
  differing: u64,
): void {
  if (count <= RANK_LIMIT) rankSort(entries, count << 3, scratch);
  else radixSort(entries, count << 3, scratch, lowestBit, differing);
}

/** Puts each entry at the number of entries smaller than it. */
function rankSort(entries: usize, size: usize, scratch: usize): void {
  // Vectors compare signed, so the sign is flipped; the padding is greater than every entry.
  for (let at: usize = 0; at < size; at += 8) store<u64>(scratch + at, load<u64>(entries + at) ^ SIGN);
  store<i64>(scratch + size, i64.MAX_VALUE);
  for (let at: usize = 0; at < size; at += 16) {
    const pair = v128.load(scratch + at);
    let ranks = i64x2.splat(0);
    for (let other: usize = 0; other < size; other += 16) {
      ranks = i64x2.sub(ranks, i64x2.gt_s(pair, v128.load64_splat(scratch + other)));
      ranks = i64x2.sub(ranks, i64x2.gt_s(pair, v128.load64_splat(scratch + other, 8)));
    }
    store<u64>(entries + ((<usize>i64x2.extract_lane(ranks, 0)) << 3), i64x2.extract_lane(pair, 0) ^ SIGN);
    if (at + 8 < size) {
      store<u64>(entries + ((<usize>i64x2.extract_lane(ranks, 1)) << 3), i64x2.extract_lane(pair, 1) ^ SIGN);
    }
  }
}

/** Least significant digit first, passing over the bits in which all entries agree. */
function radixSort(entries: usize, size: usize, scratch: usize, lowestBit: u32, differing: u64): void {
  let from = entries;
  let to = scratch;
  for (let shift = <u64>lowestBit; shift < 64 && differing >> shift; shift += 8) {
    shift += ctz(differing >> shift);
    distribute(from, size, to, shift);
    const sorted = to;
    to = from;
    from = sorted;
  }
  if (from !== entries) memory.copy(entries, from, size);
}

function distribute(from: usize, size: usize, to: usize, shift: u64): void {
  const end = from + size;
  for (let at: usize = 0; at < 1024; at += 16) v128.store(counts + at, i32x4.splat(0));
  for (let at = from; at < end; at += 8) {
    const slot = ((<usize>(load<u64>(at) >> shift)) & 0xff) << 2;
    store<u32>(slot, load<u32>(slot, counts) + 8, counts);
  }
  for (let slot: usize = 0; slot < 1024; slot += 4) {
    const bucketSize = load<u32>(slot, counts);
    store<u32>(slot, to, counts);
    to += bucketSize;
  }
  for (let at = from; at < end; at += 8) {
    const entry = load<u64>(at);
    const slot = ((<usize>(entry >> shift)) & 0xff) << 2;
    const place = load<u32>(slot, counts);
    store<u64>(place, entry);
    store<u32>(slot, place + 8, counts);
  }
}
