// A ticket stands for a source's head in the tree. It is one number, in two 63-bit halves, `high` and `low`:
//
//   | the key's first 106 bits | 20 bits: the source |
//
// That much of a key settles nearly every match, with no look at the frame. The spare bit of each half lets
// a subtraction compare them.

export const HOLDER_BITS: u64 = 20;

export function writeTicket(ticket: usize, leadingBytes: v128, holder: u32): void {
  const first = <u64>i64x2.extract_lane(leadingBytes, 0);
  const second = <u64>i64x2.extract_lane(leadingBytes, 1);
  const rest = ((first << 63) | (second >> 1)) >> (HOLDER_BITS + 1);
  store<u64>(ticket, first >> 1);
  store<u64>(ticket, (rest << HOLDER_BITS) | holder, 8);
}

export function holderOf(low: u64): u32 {
  return <u32>(low & (((<u64>1) << HOLDER_BITS) - 1));
}
