// Decimal digits of other scripts. They are rewritten in ASCII, so that the readers know only one kind.
import { isDigit } from '../../ascii';
import { characterLength, decodeUtf8, encodeUtf8 } from '../../utf8';
import type { Conventions, DecimalMark } from '../conventions';

/** The first byte in UTF-8 of U+0660, the lowest digit past ASCII. */
const LOWEST_LEAD = 0xd9;
/** Unicode has digits in its first two planes only. */
const CODE_POINTS = 0x20000;
const DIGIT = /\p{Nd}/u;
const FOREIGN_DIGIT = /[^\P{Nd}0-9]/gu;
/** The Arabic thousands and decimal separators, and the full-width comma and point. */
const FOREIGN_MARK = /(?<=\d)[٬٫，．](?=\d)/g;

const enum Kind {
  Unknown,
  Digit,
  Other,
}
let kinds: Uint8Array | undefined;

/** Rewrites digits of any script in ASCII, and with them the marks between those digits. */
export function asciiDigits(text: string, decimal: DecimalMark = '.'): string {
  const folded = text.replace(FOREIGN_DIGIT, (digit) => String(digitValue(digit.codePointAt(0) ?? 0)));
  if (folded === text) return text;
  const marks: Record<string, string> = { '٬': "'", '٫': decimal, '，': ',', '．': '.' };
  return folded.replace(FOREIGN_MARK, (mark) => marks[mark]);
}

/** Lets a reader of ASCII digits read a value whose first number has digits of another script. */
export function withAsciiDigits<Result, Key = void>(
  read: (bytes: Uint8Array, start: number, end: number, key: Key) => Result,
  { decimal }: Conventions = {},
): typeof read {
  return (bytes, start, end, key) => {
    let at = start;
    while (at < end && !isDigit(bytes[at]) && !isForeignDigit(bytes, at, end)) at++;
    while (at < end && isDigit(bytes[at])) at++;
    if (at === end || !isForeignDigit(bytes, at, end)) return read(bytes, start, end, key);
    const folded = encodeUtf8(asciiDigits(decodeUtf8(bytes, start, end), decimal));
    return read(folded, 0, folded.length, key);
  };
}

function isForeignDigit(bytes: Uint8Array, at: number, end: number): boolean {
  if (bytes[at] < LOWEST_LEAD) return false;
  const length = characterLength(bytes, at, end);
  let codePoint = bytes[at] & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | (bytes[at + i] & 0x3f);
  return length > 0 && codePoint < CODE_POINTS && isDigitCodePoint(codePoint);
}

function isDigitCodePoint(codePoint: number): boolean {
  kinds ??= new Uint8Array(CODE_POINTS);
  kinds[codePoint] ||= DIGIT.test(String.fromCodePoint(codePoint)) ? Kind.Digit : Kind.Other;
  return (kinds[codePoint] as Kind) === Kind.Digit;
}

/** Unicode encodes digits in runs of ten, from zero to nine, and some runs adjoin. */
function digitValue(codePoint: number): number {
  let first = codePoint;
  while (isDigitCodePoint(first - 1)) first--;
  return (codePoint - first) % 10;
}
