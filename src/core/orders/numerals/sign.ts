import { COMMA, DASH, DOT, FIRST_NON_ASCII, SPACE, isAlphanumeric, isCapital } from '../../ascii';
import { decodeUtf8 } from '../../utf8';

const DOLLAR = 0x24;
const OPEN = 0x28;
const CLOSE = 0x29;
/** The last bytes in UTF-8 of the minus sign, the en dash and the full-width minus. */
const MINUS_ENDS = [0x92, 0x93, 0x8d];
/** Enough bytes for a minus sign, a currency such as `US$`, a narrow space, and the character before them. */
const MAX_LEAD = 14;

/** As a pattern's source: what may stand before an amount. */
export const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD)\s?`;
const MINUS_BEFORE = new RegExp(String.raw`(?:(?<![\p{L}\p{N}-])[-–]|[−－])(?:${CURRENCY})?$`, 'u');
/** `($1,200)` and `(12.50)` are losses in a ledger; `(3)` may be the third item of a list. */
const LOSS =
  /^\s*(?:(?:\(\p{Sc} ?|\p{Sc} *\()[\d.,]+(?: ?[a-zA-Z]{1,2})?|\(\d+[.,][\d.,]+(?: ?\p{Sc})?|\(\d+ ?\p{Sc})\)\s*$/u;

/**
 * Whether the number in `bytes[first, last)` is negative. A dash that joins, as in `item-3`, is no minus.
 * In a `ledger`, `(3)` is a loss too.
 */
export function isNegative(
  bytes: Uint8Array,
  start: number,
  first: number,
  last: number,
  end: number,
  ledger: boolean,
): boolean {
  if (first === start) return last === end - 1 && hasMinusBehind(bytes, first, last);
  const lead = beforeUsualCurrency(bytes, start, first);
  if (lead > start && bytes[lead - 1] === DASH) {
    if (lead - 1 === start) return true;
    const earlier = bytes[lead - 2];
    if (earlier < FIRST_NON_ASCII) return !isAlphanumeric(earlier) && earlier !== DASH;
  }
  const inBrackets = lead > start && bytes[lead - 1] === OPEN;
  if (inBrackets && ledger && last < end && bytes[last] === CLOSE) return true;
  if (end - last <= MAX_LEAD && (inBrackets || bytes[start] === OPEN)) {
    if (LOSS.test(decodeUtf8(bytes, start, end))) return true;
  }
  const from = Math.max(start, first - MAX_LEAD);
  return mayHoldMinus(bytes, from, first) && MINUS_BEFORE.test(decodeUtf8(bytes, from, first));
}

/** `15.25-`, as accounting systems print it. `5-` may be an open range. */
function hasMinusBehind(bytes: Uint8Array, first: number, last: number): boolean {
  if (bytes[last] !== DASH) return false;
  for (let at = first; at < last; at++) if (bytes[at] === DOT || bytes[at] === COMMA) return true;
  return false;
}

/** Steps back over `$`, `£`, `¥` or `€`, if one ends at `at`. */
function beforeUsualCurrency(bytes: Uint8Array, start: number, at: number): number {
  const last = bytes[at - 1];
  if (last === DOLLAR) return at - 1;
  if (at - start >= 2 && bytes[at - 2] === 0xc2 && (last === 0xa3 || last === 0xa5)) return at - 2;
  return at - start >= 3 && bytes[at - 3] === 0xe2 && bytes[at - 2] === 0x82 && last === 0xac ? at - 3 : at;
}

/** Whether a minus may stand before what may be a currency. This spares most values the pattern. */
function mayHoldMinus(bytes: Uint8Array, from: number, first: number): boolean {
  for (let at = first - 1; at >= from; at--) {
    const byte = bytes[at];
    if (byte === DASH || (byte >= FIRST_NON_ASCII && MINUS_ENDS.includes(byte))) return true;
    if (byte < FIRST_NON_ASCII && byte !== SPACE && byte !== DOLLAR && !isCapital(byte)) break;
  }
  return false;
}
