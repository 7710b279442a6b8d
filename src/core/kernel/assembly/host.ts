// What the merge asks of JavaScript.

/** Compares the frames of two sources by the collator. A source's `serial` changes whenever its frame does. */
export declare function collate(
  a: usize,
  aSerial: u32,
  aFrame: usize,
  b: usize,
  bSerial: u32,
  bFrame: usize,
): i32;

/** The rule of the merge's mode. */
export declare function keeps(input: u32, first: u32, last: u32, count: u32): bool;
