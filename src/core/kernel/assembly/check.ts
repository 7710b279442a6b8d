import { compareBytes, u32At } from './bytes';

/** The first key that is smaller than the one before it, or with `strict` no greater; `count` if there is none. */
export function firstDisorder(keys: usize, starts: usize, ends: usize, count: u32, strict: bool): u32 {
  for (let i: u32 = 1; i < count; i++) {
    const before = u32At(starts, i - 1);
    const start = u32At(starts, i);
    const difference = compareBytes(
      keys + start,
      u32At(ends, i) - start,
      keys + before,
      u32At(ends, i - 1) - before,
    );
    if (difference < <i32>strict) return i;
  }
  return count;
}
