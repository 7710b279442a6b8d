import type { Syntax } from './syntax';

/** Stands for each character of a comment. */
export const COMMENT = '\x01';

const patterns = new WeakMap<Syntax, RegExp>();

/**
 * The text with each character of a string turned into `"` and of a comment into COMMENT, so that only bare
 * code is left and every offset holds. Line breaks inside them are masked too, which joins their lines.
 */
export function mask(text: string, syntax: Syntax): string {
  let pattern = patterns.get(syntax);
  if (!pattern) {
    pattern = new RegExp([`(${syntax.comments.join('|')})`, ...syntax.strings].join('|'), 'g');
    patterns.set(syntax, pattern);
  }
  return text.replace(pattern, (whole, comment) =>
    (comment === undefined ? '"' : COMMENT).repeat(whole.length),
  );
}

/** The span that is left of `masked[start, end)` without the blanks and comments at its ends. */
export function codeSpan(masked: string, start: number, end: number): [start: number, end: number] {
  while (start < end && masked[start] <= ' ') start++;
  while (end > start && masked[end - 1] <= ' ') end--;
  return [start, end];
}
