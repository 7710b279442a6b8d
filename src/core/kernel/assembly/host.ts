// What the merge asks of JavaScript.

/** The rule of the merge's mode. */
export declare function keeps(input: u32, first: u32, last: u32, count: u32): bool;
