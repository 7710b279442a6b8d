import { compareBytes, compareKeys } from './bytes';
import { contentLengthOf, lineEndOf } from './lines';

/** How many lines the last call of `checkLines` found in order. */
export let linesChecked: u32 = 0;

/** The address of the first line in `[line, limit)` whose bytes are less than the one's before it, or `limit`. */
export function checkLines(line: usize, limit: usize): usize {
  let previous = line;
  let previousLength: u32 = 0;
  let count: u32 = 0;
  for (; line < limit; count++) {
    const end = inline.always(lineEndOf(line));
    const length = inline.always(contentLengthOf(line, end));
    if (inline.always(compareBytes(line, length, previous, previousLength)) < 0) break;
    previous = line;
    previousLength = length;
    line = end;
  }
  linesChecked = count;
  return line;
}

/** The first key that is smaller than the one before it, or with `strict` no greater; `count` if there is none. */
export function firstDisorder(keys: usize, starts: usize, ends: usize, count: u32, strict: bool): u32 {
  for (let i: u32 = 1; i < count; i++) {
    if (inline.always(compareKeys(keys, starts, ends, i, i - 1)) < <i32>strict) return i;
  }
  return count;
}
