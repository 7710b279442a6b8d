// What the points, commas and spaces inside a number mean. Each function takes text that begins with the
// number's first digit.

import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { DecimalMark } from '../conventions';

/** `1,200,300`, or the Indian `12,00,300`. If another field follows, the commas separate fields instead. */
const COMMA_GROUPS = /^(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?!\d|(?:\.\d+)?,\S)/;
const POINT_GROUPS = /^[1-9]\d{0,2}(?:\.\d{3})+(?!\.?\d)/;
const SPACE_GROUPS = /^[1-9]\d{0,2}(?: \d{3})+(?! ?\d)/;
/** Marks that group digits under any convention: Swiss, typographic, and the underscore of source code. */
const PLAIN_GROUPS = /^(?:\d{1,3}(?:['’\u00a0\u2009\u202f]\d{3})+(?!\d)|\d+(?:_\d{3})+(?!\d))/;
const DIGITS = /^\d+/;
const POINT_FRACTION = /^\.(\d+)/;
const COMMA_FRACTION = /^,(\d+)(?!\d|,\S)/;
const FOUR_PARTS = /^(?:[12]?\d?\d\.){3}[12]?\d?\d(?![\d.,])/;

export interface Punctuated {
  readonly whole: string;
  readonly fraction: string;
  /** As it stands in the text. */
  readonly written: string;
}

/** `inList`: a comma stands right before the number, so commas separate fields here. */
export function readPunctuated(
  text: string,
  decimal: DecimalMark,
  spacedGroups: boolean,
  inList: boolean,
): Punctuated {
  const groups = decimal === ',' ? POINT_GROUPS : inList ? PLAIN_GROUPS : COMMA_GROUPS;
  const [whole] = groups.exec(text) ??
    PLAIN_GROUPS.exec(text) ??
    (spacedGroups ? SPACE_GROUPS.exec(text) : null) ??
    DIGITS.exec(text) ?? [''];
  const rest = text.slice(whole.length);
  const fraction = decimal === '.' ? POINT_FRACTION.exec(rest) : inList ? null : COMMA_FRACTION.exec(rest);
  return {
    whole: whole.replace(/\D/g, ''),
    fraction: fraction?.[1] ?? '',
    written: whole + (fraction?.[0] ?? ''),
  };
}

/** The decimal mark that a number shows: `either` for `1,200` and `1.234`, undefined if it shows none. */
export function markShownBy(text: string, inList: boolean): DecimalMark | 'either' | undefined {
  const byPoint = readPunctuated(text, '.', true, inList);
  const byComma = readPunctuated(text, ',', true, inList);
  const longer = byPoint.written.length > byComma.written.length ? byPoint : byComma;
  // An address, a version, a date or a list says nothing of the mark.
  if (FOUR_PARTS.test(text) || /^\.\d/.test(text.slice(longer.written.length))) return undefined;
  if (byPoint.written !== byComma.written) return longer === byPoint ? '.' : ',';
  return byPoint.whole === byComma.whole ? undefined : 'either';
}

export function isSpaceGrouped(text: string): boolean {
  return SPACE_GROUPS.test(text);
}

export function contradictedMark(text: string, shown: DecimalMark): RiffleError {
  const { written } = readPunctuated(text, shown, true, false);
  const [own, other] = shown === ',' ? ['comma', 'point'] : ['point', 'comma'];
  return new RiffleError(
    'ambiguous',
    `${quote(written)} is written for a decimal ${own}, but the other numbers were read with a decimal ${other}.`,
    { remedy: { option: 'decimal', advice: 'Set %s to "." or ",".' } },
  );
}
