import { compareKeys } from './bytes';

/** The first key that is smaller than the one before it, or with `strict` no greater; `count` if there is none. */
export function firstDisorder(keys: usize, starts: usize, ends: usize, count: u32, strict: bool): u32 {
  for (let i: u32 = 1; i < count; i++) {
    if (inline.always(compareKeys(keys, starts, ends, i, i - 1)) < <i32>strict) return i;
  }
  return count;
}
