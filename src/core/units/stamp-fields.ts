// The fields of a log's line, as far as they lead to its stamp. No function reads past the line's end.
import {
  CR,
  DASH,
  DOT,
  ESCAPE,
  LF,
  SLASH,
  SPACE,
  UNDERSCORE,
  isAlphanumeric,
  isBlank,
  isCapital,
  isLetter,
} from '../ascii';

export const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

export function nextField(bytes: Uint8Array, start: number, end: number): number {
  let at = endOfField(bytes, start, end);
  while (at < end && isBlank(bytes[at])) at++;
  return at;
}

/** Fields lie between blanks, but one in square brackets may hold some. */
export function endOfField(bytes: Uint8Array, start: number, end: number): number {
  let at = skipColours(bytes, start, end);
  if (bytes[at] === OPEN_BRACKET) while (at < end && bytes[at] !== CLOSE_BRACKET && bytes[at] !== LF) at++;
  for (; at < end; at++) {
    const byte = bytes[at];
    if (byte <= SPACE && (isBlank(byte) || byte === LF || byte === CR)) break;
  }
  return at;
}

export function skipColours(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] === ESCAPE) {
    while (at < end && !isLetter(bytes[at]) && bytes[at] !== LF) at++;
    if (at < end && bytes[at] !== LF) at++;
  }
  return at;
}

/** The offset after the first `name` that is not the end of a longer word, or `end`. */
export function afterName(bytes: Uint8Array, start: number, end: number, name: Uint8Array): number {
  for (let at = start; at + name.length < end && bytes[at] !== LF; at++) {
    let same = 0;
    while (same < name.length && bytes[at + same] === name[same]) same++;
    const isWhole = at === start || !(isAlphanumeric(bytes[at - 1]) || bytes[at - 1] === UNDERSCORE);
    if (same === name.length && isWhole) return at + same;
  }
  return end;
}

/** Whether what begins at `at` is no part of a word such as `app.log.2026-03-01`. Nothing before `from` counts. */
export function standsApart(bytes: Uint8Array, from: number, at: number): boolean {
  if (at === from) return true;
  const before = bytes[at - 1];
  // One capital is glog's level, and a small letter may end a colour code.
  if (isAlphanumeric(before))
    return (
      (isCapital(before) && at - 1 === from) || bytes.subarray(Math.max(from, at - 12), at).includes(ESCAPE)
    );
  const joins = before === DOT || before === DASH || before === SLASH || before === UNDERSCORE;
  return !joins || at - 1 === from || !isAlphanumeric(bytes[at - 2]);
}
