export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const ESCAPE = 0x1b;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const DASH = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const AT_SIGN = 0x40;
export const CAPITAL_T = 0x54;
export const CAPITAL_Z = 0x5a;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const LETTER_A = 0x61;
export const LETTER_M = 0x6d;
export const LETTER_P = 0x70;
export const TILDE = 0x7e;
/** Set in a lower-case letter, clear in its capital. */
export const LOWER_CASE = 0x20;
export const FIRST_NON_ASCII = 0x80;

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isCapital(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

export function isLetter(byte: number): boolean {
  return (byte >= 0x61 && byte <= 0x7a) || isCapital(byte);
}

export function isAlphanumeric(byte: number): boolean {
  return isDigit(byte) || isLetter(byte);
}

export function isHexDigit(byte: number): boolean {
  return isDigit(byte) || ((byte | LOWER_CASE) >= 0x61 && (byte | LOWER_CASE) <= 0x66);
}

export function hexValue(digit: number): number {
  return isDigit(digit) ? digit - ZERO : (digit | LOWER_CASE) - LETTER_A + 10;
}

/** The first digit in `bytes[at, end)`, or `end`. */
export function findDigit(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && !isDigit(bytes[at])) at++;
  return at;
}

export function skipDigits(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && isDigit(bytes[at])) at++;
  return at;
}

/** The value of a short run of digits. */
export function valueOfDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + bytes[at] - ZERO;
  return value;
}

/** A few ASCII bytes as a string, at a fraction of a decoder's cost. */
export function shortText(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
  return text;
}
