// A ticket stands for a source's head in the tree. It is two 64-bit integers, `high` and `low`:
//
//   | the key's first 108 bits | 1 bit: only the collator can place the record | 19 bits: the source |
//
// That much of a key settles nearly every match, with no look at the frame.

const HOLDER_BITS: u64 = 19;
const COLLATED_BIT: u64 = (<u64>1) << HOLDER_BITS;
const TAG_BITS: u64 = HOLDER_BITS + 1;

export function ticketFor(leadingBytes: v128, holder: u32, isCollated: bool): v128 {
  const tag = ((<u64>isCollated) << HOLDER_BITS) | holder;
  return v128.or(v128.and(leadingBytes, i64x2(-1, -1 << TAG_BITS)), i64x2(0, tag));
}

export function holderOf(low: u64): u32 {
  return <u32>(low & (COLLATED_BIT - 1));
}

export function isUndecided(high: u64, low: u64, otherHigh: u64, otherLow: u64): bool {
  return (
    ((high ^ otherHigh) | ((low ^ otherLow) >> TAG_BITS)) === 0 || ((low | otherLow) & COLLATED_BIT) !== 0
  );
}
