const LF: i8 = 0x0a;
const CR: u8 = 0x0d;

/**
 * Fills a record table with the lines of `text[0, length)` that end in LF, and returns their number.
 * It stops at the first block of 64 bytes that brings the number to `enough`, so the table needs 64 spare rows.
 */
export function findLines(text: usize, length: u32, starts: usize, ends: usize, enough: u32): u32 {
  let count: u32 = 0;
  let start: u32 = 0;
  store<u32>(starts, 0);
  for (let block: u32 = 0; block < length && count < enough; block += 64) {
    let feeds = feedsIn(text + block);
    if (length - block < 64) feeds &= ((<u64>1) << (length - block)) - 1;
    for (; feeds; feeds &= feeds - 1) {
      const feed = block + <u32>ctz(feeds);
      const hasReturn = u32(feed > start) & u32(load<u8>(text + feed - 1) === CR);
      start = feed + 1;
      store<u32>(ends + (count << 2), feed - hasReturn);
      store<u32>(starts + (count << 2), start, 4);
      count++;
    }
  }
  return count;
}

/** The address after the line's LF, which it must have. */
export function lineEndOf(line: usize): usize {
  let feeds: u64 = 0;
  for (; !feeds; line += 64) feeds = inline.always(feedsIn(line));
  return line - 63 + <usize>ctz(feeds);
}

/** A line's length without its ending. */
export function contentLengthOf(line: usize, end: usize): u32 {
  return <u32>(end - line) - 1 - (u32(end - line > 1) & u32(load<u8>(end - 2) === CR));
}

/** A bit for each of 64 bytes, set where the byte is LF. */
function feedsIn(block: usize): u64 {
  const feed = i8x16.splat(LF);
  return (
    (<u64>i8x16.bitmask(i8x16.eq(v128.load(block), feed))) |
    ((<u64>i8x16.bitmask(i8x16.eq(v128.load(block, 16), feed))) << 16) |
    ((<u64>i8x16.bitmask(i8x16.eq(v128.load(block, 32), feed))) << 32) |
    ((<u64>i8x16.bitmask(i8x16.eq(v128.load(block, 48), feed))) << 48)
  );
}

export function holdsByte(text: usize, length: u32, byte: i8): bool {
  for (let at: u32 = 0; at < length; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(text + at), i8x16.splat(byte)));
    if (found) return at + <u32>ctz(found) < length;
  }
  return false;
}
