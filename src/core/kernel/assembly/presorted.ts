import { compareKeys } from './bytes';

/**
 * Sorts `order` in one pass if its keys already rise or fall throughout, and says whether they did. On other
 * input it gives up within a few keys.
 */
export function sortIfMonotonic(keys: usize, starts: usize, ends: usize, order: usize, count: u32): bool {
  const end = order + (count << 2);
  let rises = false;
  let falls = false;
  for (let at = order + 4; at < end; at += 4) {
    const difference = inline.always(compareWithPrevious(keys, starts, ends, at));
    rises = rises || difference > 0;
    falls = falls || difference < 0;
    if (rises && falls) return false;
  }
  if (!falls) return true;
  // Each group of ties is turned twice, so it keeps its order.
  for (let first = order, at = order + 4; at <= end; at += 4) {
    if (at < end && compareWithPrevious(keys, starts, ends, at) === 0) continue;
    reverse(first, at);
    first = at;
  }
  reverse(order, end);
  return true;
}

function compareWithPrevious(keys: usize, starts: usize, ends: usize, at: usize): i32 {
  return inline.always(compareKeys(keys, starts, ends, load<u32>(at), load<u32>(at - 4)));
}

function reverse(start: usize, end: usize): void {
  for (end -= 4; start < end; start += 4, end -= 4) {
    const index = load<u32>(start);
    store<u32>(start, load<u32>(end));
    store<u32>(end, index);
  }
}
