import { decodeUtf8 } from '../../utf8';

const HASH = 0x23;
const CAPITAL_E = 0x45;
/** In bytes. The longest are translations of `#DIV/0!`. */
const MAX_LENGTH = 32;

/** Excel's `#DIV/0!` and `#NAME?` in any language, its `#N/A`, and LibreOffice's `Err:502`. */
export const SPREADSHEET_ERROR = /^(?:#[¡¿]?\p{L}[\p{L}_]*(?:\/0!?|[!?])|#N\/[ADV]|Err:\d{3})$/u;

/** Whether a value whose first digit is at `digit` is an error, and so no number. */
export function isSpreadsheetError(bytes: Uint8Array, start: number, digit: number, end: number): boolean {
  const mayBe = (bytes[start] === HASH || bytes[start] === CAPITAL_E) && digit - start > 3;
  return mayBe && end - start <= MAX_LENGTH && SPREADSHEET_ERROR.test(decodeUtf8(bytes, start, end));
}
