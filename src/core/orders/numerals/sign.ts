import { DASH, FIRST_NON_ASCII, SPACE, isAlphanumeric, isLetter } from '../../ascii';
import { decodeUtf8 } from '../../utf8';

const DOLLAR = 0x24;
const OPEN = 0x28;
const CLOSE = 0x29;
/** Enough bytes for a minus sign, a currency such as `US$`, a narrow space, and the character before them. */
const LONGEST_LEAD = 14;
const MINUS_BEFORE = /(?:(?<![\p{L}\p{N}-])[-–]|−)(?:[A-Z]{0,2}\p{Sc}\s?)?$/u;
/** `($1,200)` and `(12.50)` are losses in a ledger; `(3)` is the third point of a list. */
const LOSS = /^\((?:\p{Sc} ?[\d.,]+|\d+[.,][\d.,]+(?: ?\p{Sc})?|\d+ ?\p{Sc})\)$/u;

/** Whether the number in `bytes[first, last)` is negative. A dash that joins, as in `item-3`, is no minus. */
export function isNegative(
  bytes: Uint8Array,
  start: number,
  first: number,
  last: number,
  end: number,
): boolean {
  if (first === start) return false;
  const before = bytes[first - 1];
  if (before === DASH) {
    if (first - 1 === start) return true;
    const earlier = bytes[first - 2];
    if (earlier < FIRST_NON_ASCII) return !isAlphanumeric(earlier) && earlier !== DASH;
  } else if (bytes[start] === OPEN && bytes[end - 1] === CLOSE && end - last <= LONGEST_LEAD) {
    if (LOSS.test(decodeUtf8(bytes, start, end))) return true;
  }
  const symbol = before === SPACE && first - 1 > start ? bytes[first - 2] : before;
  if (before !== DASH && (isLetter(symbol) || (symbol !== DOLLAR && symbol < FIRST_NON_ASCII))) return false;
  return MINUS_BEFORE.test(decodeUtf8(bytes, Math.max(start, first - LONGEST_LEAD), first));
}
