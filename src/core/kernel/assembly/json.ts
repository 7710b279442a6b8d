// Finds a member in one line of JSON. The whole line is walked, since a malformed line has no key, and a later
// `"user.name"` wins over an earlier `"user": { "name" }`. Each step returns the place after what it read.
import { findEither, report } from './search';

const SPACE: u8 = 0x20;
const QUOTE: u8 = 0x22;
const COMMA: u8 = 0x2c;
const DASH: u8 = 0x2d;
const DOT: u8 = 0x2e;
const ZERO: u8 = 0x30;
const COLON: u8 = 0x3a;
const BACKSLASH: u8 = 0x5c;
const OPEN_BRACE: u8 = 0x7b;
const CLOSE_BRACE: u8 = 0x7d;
/** Turns a capital into a small letter, and a square bracket into a brace. */
const LOWER_CASE: u8 = 0x20;
/** Deeper nesting counts as malformed, which keeps the recursion within any stack. */
const MAX_DEPTH: u32 = 1000;
const MALFORMED: usize = 0;
/** In place of the rest of the path: none of it leads to this value. */
const OFF_PATH: usize = 0;

let lineEnd: usize = 0;
let pathEnd: usize = 0;
let foundStart: usize = 0;
let foundEnd: usize = 0;
let foundDepth: u32 = 0;
/** Of the string that was read last, and of the value that was found. */
let hasEscape = false;
let foundHasEscape = false;

/**
 * `path` ends in a dot, so that every name in it is followed by one. Returns 0 if the line is malformed or lacks
 * the member, 2 if the member is a string with an escape, and 1 otherwise.
 */
export function findMember(start: usize, end: usize, path: usize, pathLimit: usize, result: usize): u32 {
  lineEnd = end;
  pathEnd = pathLimit;
  foundStart = 0;
  foundDepth = MAX_DEPTH;
  start = skipSpace(start);
  const after = start < end && isOpening(load<u8>(start)) ? container(start, path, 1) : MALFORMED;
  if (after === MALFORMED || skipSpace(after) < end || foundStart === 0) return 0;
  report(result, foundStart, foundEnd);
  return load<u8>(foundStart) === QUOTE && foundHasEscape ? 2 : 1;
}

/** `path` is what is left of it inside this object or array. */
function container(open: usize, path: usize, depth: u32): usize {
  const end = lineEnd;
  const isObject = load<u8>(open) === OPEN_BRACE;
  // In ASCII, each closing bracket is two after its opening one.
  const closing = load<u8>(open) + 2;
  let at = skipSpace(open + 1);
  if (depth >= MAX_DEPTH || at >= end) return MALFORMED;
  if (load<u8>(at) === closing) return at + 1;
  for (let index: u32 = 0; at < end; index++) {
    let rest = OFF_PATH;
    if (isObject) {
      const name = at;
      if (load<u8>(at) !== QUOTE || (at = inline.always(string(at))) === MALFORMED) return MALFORMED;
      if (path !== OFF_PATH) rest = inline.always(matchName(name + 1, at - 1, path));
      if (load<u8>((at = inline.always(skipSpace(at)))) !== COLON) return MALFORMED;
      at = inline.always(skipSpace(at + 1));
    } else if (path !== OFF_PATH) {
      rest = matchIndex(index, path);
    }
    if (at >= end) return MALFORMED;
    const value = at;
    const first = load<u8>(at);
    if (first === QUOTE) at = inline.always(string(at));
    else at = isOpening(first) ? container(at, rest, depth + 1) : inline.always(scalar(at));
    if (rest === pathEnd && depth <= foundDepth) {
      foundStart = value;
      foundEnd = at;
      foundDepth = depth;
      foundHasEscape = hasEscape;
    }
    if (at === MALFORMED || (at = inline.always(skipSpace(at))) >= end) return MALFORMED;
    if (load<u8>(at) !== COMMA) return load<u8>(at) === closing ? at + 1 : MALFORMED;
    at = inline.always(skipSpace(at + 1));
  }
  return MALFORMED;
}

function string(at: usize): usize {
  hasEscape = false;
  for (at++; (at = inline.always(findEither(at, lineEnd, QUOTE, BACKSLASH))) < lineEnd; at += 2) {
    if (load<u8>(at) === QUOTE) return at + 1;
    hasEscape = true;
  }
  return MALFORMED;
}

/** What a number holds is left to its order. `NaN` and `Infinity` are not JSON, but Python writes them. */
function scalar(start: usize): usize {
  let at = start;
  for (; at < lineEnd; at++) {
    const byte = load<u8>(at);
    if (byte <= SPACE || byte === COMMA || (byte | LOWER_CASE) === CLOSE_BRACE) break;
  }
  const first = load<u8>(start);
  const isNumber = u8(first - ZERO) < 10 || first === DASH;
  return isNumber || isLiteral(start, at - start) ? at : MALFORMED;
}

function isLiteral(at: usize, length: usize): bool {
  if (length === 0 || length > 8) return false;
  // The letters as one big-endian number: true, false, null, NaN and Infinity.
  const word = bswap(load<u64>(at)) >> (64 - 8 * length);
  return (
    word === 0x74727565 ||
    word === 0x66616c7365 ||
    word === 0x6e756c6c ||
    word === 0x4e614e ||
    word === ((<u64>0x496e6669) << 32) + 0x6e697479
  );
}

/** The rest of the path after the name `[at, end)`. */
function matchName(at: usize, end: usize, path: usize): usize {
  if (hasEscape) return matchEscapedName(at, end, path);
  const dot = path + end - at;
  if (dot >= pathEnd || load<u8>(dot) !== DOT) return OFF_PATH;
  for (; at < end; at++, path++) if (load<u8>(at) !== load<u8>(path)) return OFF_PATH;
  return dot + 1;
}

/** Python writes every name that is not ASCII with `\u` escapes, which are UTF-16. */
function matchEscapedName(at: usize, end: usize, path: usize): usize {
  while (at < end && path < pathEnd) {
    if (load<u8>(at) !== BACKSLASH) {
      if (load<u8>(at++) !== load<u8>(path++)) return OFF_PATH;
      continue;
    }
    let code = escapedUnit(at);
    at += load<u8>(at, 1) === 0x75 ? 6 : 2;
    if (code >> 10 === 0x36 && at < end) {
      code = 0x10000 + ((code & 0x3ff) << 10) + (escapedUnit(at) & 0x3ff);
      at += 6;
    }
    const more: u32 = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    if (load<u8>(path++) !== u8((more > 0 ? 0xff80 >> more : 0) | (code >> (6 * more)))) return OFF_PATH;
    for (let left = more; left-- > 0;) {
      if (load<u8>(path++) !== u8(0x80 | ((code >> (6 * left)) & 0x3f))) return OFF_PATH;
    }
  }
  return at === end && path < pathEnd && load<u8>(path) === DOT ? path + 1 : OFF_PATH;
}

/** The UTF-16 unit that the escape at `at` stands for. */
function escapedUnit(at: usize): u32 {
  const letter = load<u8>(at, 1);
  // b, t, n, f and r.
  if (letter === 0x62) return 8;
  if (letter === 0x74) return 9;
  if (letter === 0x6e) return 10;
  if (letter === 0x66) return 12;
  if (letter === 0x72) return 13;
  if (letter !== 0x75) return letter;
  let unit: u32 = 0;
  for (let i: usize = 2; i < 6; i++) {
    const digit: u32 = load<u8>(at + i);
    unit = (unit << 4) | ((digit + 9 * (digit >> 6)) & 0xf);
  }
  return unit;
}

function matchIndex(index: u32, path: usize): usize {
  let at = path;
  let value: u64 = 0;
  for (; at < pathEnd && at < path + 10 && u8(load<u8>(at) - ZERO) < 10; at++)
    value = 10 * value + load<u8>(at) - ZERO;
  return at > path && value === index && load<u8>(at) === DOT ? at + 1 : OFF_PATH;
}

function isOpening(byte: u8): bool {
  return (byte | LOWER_CASE) === OPEN_BRACE;
}

function skipSpace(at: usize): usize {
  while (load<u8>(at) <= SPACE && at < lineEnd) at++;
  return at;
}
