import { CR, LF, QUOTE } from '../../core/ascii';

/**
 * A place in `bytes` that is outside quotes, or -1 if none shows. `bytes` may begin anywhere in a table, even
 * inside a quoted cell.
 *
 * Only an odd run of quotes opens or closes a cell. One that follows a cell's text either closes that cell or
 * is itself text, so what comes after it is outside quotes. One that starts a cell and has text after it opens
 * that cell, unless the table is malformed, so it serves if there is none of the first kind.
 */
export function outsideQuotes(bytes: Buffer, delimiter: string): number {
  const separators = [LF, CR, Buffer.from(delimiter).at(-1)];
  let opening = -1;
  for (let start = bytes.indexOf(QUOTE), end; start >= 0; start = bytes.indexOf(QUOTE, end)) {
    for (end = start; bytes[end] === QUOTE;) end++;
    // A run at either edge may go on beyond it.
    if (start === 0 || end === bytes.length || (end - start) % 2 === 0) continue;
    if (!separators.includes(bytes[start - 1])) return end;
    if (opening < 0 && !separators.includes(bytes[end])) opening = start;
  }
  return opening;
}
