import type { Span } from './span';

/** `before[start, end)` has to become `text`. */
export interface Difference extends Span {
  readonly text: string;
}

/**
 * What is left when the lines that both texts begin and end with are set aside; undefined if they are
 * equal. Cutting only between lines splits no CRLF and no surrogate pair.
 */
export function difference(before: string, after: string): Difference | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let same = 0;
  while (same < shorter && before.charCodeAt(same) === after.charCodeAt(same)) same++;
  const start = same === 0 ? 0 : before.lastIndexOf('\n', same - 1) + 1;

  const shift = after.length - before.length;
  const earliest = Math.max(start, start - shift);
  let end = before.length;
  while (end > earliest && before.charCodeAt(end - 1) === after.charCodeAt(end - 1 + shift)) end--;
  end = before.indexOf('\n', end) + 1 || before.length;
  return { start, end, text: after.slice(start, end + shift) };
}
