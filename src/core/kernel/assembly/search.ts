// What the readers of cells and of JSON share.

/** The first place in `[at, end)` that holds one of two bytes, or `end`. */
export function findEither(at: usize, end: usize, one: u8, other: u8): usize {
  for (; at < end; at += 16) {
    const block = v128.load(at);
    const found = i8x16.bitmask(
      v128.or(i8x16.eq(block, i8x16.splat(one)), i8x16.eq(block, i8x16.splat(other))),
    );
    if (found) return min(at + ctz(found), end);
  }
  return end;
}

/** Reports the span that was found, as two words at `result`. */
export function report(result: usize, start: usize, end: usize): void {
  store<u32>(result, start);
  store<u32>(result, end, 4);
}
