import { findEither, report } from './search';

const SPACE: u8 = 0x20;
const QUOTE: u8 = 0x22;

/** Finds the cell `index` of the row `[at, end)`, with its quotes. False if the row has fewer cells. */
export function findCell(
  at: usize,
  end: usize,
  mark: usize,
  markEnd: usize,
  result: usize,
  index: u32,
): bool {
  const lead = load<u8>(mark);
  const length = markEnd - mark;
  for (; at <= end; at += length, index--) {
    const start = at;
    if (load<u8>(at) <= QUOTE) at = afterQuotes(at, end, lead);
    at = inline.always(findEither(at, end, lead, lead));
    while (length > 1 && at < end && (at + length > end || memory.compare(at, mark, length) !== 0)) {
      at = findEither(at + 1, end, lead, lead);
    }
    if (index === 0) {
      report(result, start, at);
      return true;
    }
  }
  return false;
}

/** The end of a cell's quoted part, or `start` if it has none. People type a space before the quote, too. */
function afterQuotes(start: usize, end: usize, delimiter: u8): usize {
  let at = start;
  while (at < end && load<u8>(at) === SPACE && delimiter !== SPACE) at++;
  if (load<u8>(at) !== QUOTE) return start;
  while ((at = findEither(at + 1, end, QUOTE, QUOTE)) < end) {
    if (++at === end || load<u8>(at) !== QUOTE) return at;
  }
  return start;
}

/**
 * The first line of a table, from `line` on, that may end inside a quoted cell; `count` if there is none. A run of
 * quotes of even length changes nothing, and one of odd length opens a cell only at a cell's start. So the last odd
 * run of a line decides. `mark` is the delimiter's last byte.
 */
export function firstOpenLine(text: usize, starts: usize, line: u32, count: u32, mark: u8): u32 {
  for (; line < count; line++) {
    const start = text + load<u32>(starts + (line << 2));
    const end = text + load<u32>(starts + (line << 2), 4);
    let mayBeOpen = false;
    for (let at = findEither(start, end, QUOTE, QUOTE); at < end; at = findEither(at, end, QUOTE, QUOTE)) {
      const run = at;
      while (load<u8>(at) === QUOTE) at++;
      if ((at - run) & 1) mayBeOpen = run === start || load<u8>(run - 1) === mark;
    }
    if (mayBeOpen) break;
  }
  return line;
}
