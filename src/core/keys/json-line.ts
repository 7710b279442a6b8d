import { COLON, COMMA, DASH, DOT, isDigit, QUOTE, SPACE } from '../ascii';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { Locator } from './locator';
import { unquoted } from './flow';

const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;
/** In ASCII, each closing bracket is two after its opening one. */
const TO_CLOSING = 2;
const LETTER_N = 0x6e;
/** The last two are not JSON, but Python writes them. */
const LITERALS = ['true', 'false', 'null', 'NaN', 'Infinity'];
/** Deeper nesting counts as malformed, which keeps the recursion within any stack. */
const MAX_DEPTH = 1000;
const MALFORMED = -1;
/** In place of how much of the path leads to a value: none of it does. */
const OFF_PATH = -1;

/**
 * Finds a member in one line of JSON without building an object. It walks the whole line, since a malformed line
 * has no key, and a later `"user.name"` wins over an earlier `"user": { "name" }`. Each step of the walk takes
 * an offset and returns the one after what it read, or `MALFORMED`.
 */
export class JsonLineLocator extends Locator {
  /** Ends in a dot, so that every name in it is followed by one. */
  private readonly path: Uint8Array;
  private line: Uint8Array = new Uint8Array(0);
  private limit = 0;
  private foundDepth = 0;
  /** Of the string that was read last, and of the value that was found. */
  private hasEscape = false;
  private foundHasEscape = false;

  constructor(path: string) {
    super();
    this.path = encodeUtf8(`${path}.`);
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    this.line = record;
    this.limit = end;
    this.foundDepth = MAX_DEPTH;
    this.start = this.end = 0;
    const after = this.value(this.skipSpace(start), 0, 0);
    if (after === MALFORMED || this.skipSpace(after) < end || this.end === 0) return false;
    const first = record[this.start];
    if (first !== QUOTE) return first !== LETTER_N && this.found(record, this.start, this.end);
    if (!this.foundHasEscape) return this.found(record, this.start + 1, this.end - 1);
    const text = this.unescaped(this.start, this.end);
    return this.found(text, 0, text.length);
  }

  /** `matched` bytes of the path lead to this value. */
  private value(at: number, matched: number, depth: number): number {
    if (at >= this.limit) return MALFORMED;
    const first = this.line[at];
    let end;
    if (first === QUOTE) end = this.string(at);
    else if (first === OPEN_BRACE || first === OPEN_BRACKET) end = this.container(at, matched, depth + 1);
    else end = isDigit(first) || first === DASH ? this.number(at) : this.literal(at);
    if (matched === this.path.length && depth <= this.foundDepth) {
      this.start = at;
      this.end = end;
      this.foundDepth = depth;
      this.foundHasEscape = this.hasEscape;
    }
    return end;
  }

  private container(open: number, matched: number, depth: number): number {
    const { line, limit } = this;
    const closing = line[open] + TO_CLOSING;
    let at = this.skipSpace(open + 1);
    if (depth >= MAX_DEPTH) return MALFORMED;
    if (at < limit && line[at] === closing) return at + 1;
    for (let index = 0; ; index++) {
      let inner = OFF_PATH;
      if (line[open] === OPEN_BRACE) {
        const end = line[at] === QUOTE ? this.string(at) : MALFORMED;
        if (end === MALFORMED) return MALFORMED;
        if (matched !== OFF_PATH) inner = this.matchName(at, end, matched);
        at = this.skipSpace(end);
        if (line[at] !== COLON) return MALFORMED;
        at = this.skipSpace(at + 1);
      } else if (matched !== OFF_PATH) {
        const name = encodeUtf8(String(index));
        inner = this.match(name, 0, name.length, matched);
      }
      at = this.value(at, inner, depth);
      if (at === MALFORMED || (at = this.skipSpace(at)) >= limit) return MALFORMED;
      if (line[at] !== COMMA) return line[at] === closing ? at + 1 : MALFORMED;
      at = this.skipSpace(at + 1);
    }
  }

  private matchName(start: number, end: number, matched: number): number {
    if (!this.hasEscape) return this.match(this.line, start + 1, end - 1, matched);
    const name = this.unescaped(start, end);
    return this.match(name, 0, name.length, matched);
  }

  private match(name: Uint8Array, start: number, end: number, matched: number): number {
    const { path } = this;
    const dot = matched + end - start;
    if (dot >= path.length || path[dot] !== DOT) return OFF_PATH;
    for (let at = start; at < end; at++) if (name[at] !== path[matched++]) return OFF_PATH;
    return dot + 1;
  }

  private string(open: number): number {
    const { line, limit } = this;
    this.hasEscape = false;
    for (let at = open + 1; at < limit; at++) {
      const byte = line[at];
      if (byte === QUOTE) return at + 1;
      if (byte === BACKSLASH) {
        this.hasEscape = true;
        at++;
      }
    }
    return MALFORMED;
  }

  /** What a number holds is left to its order. */
  private number(at: number): number {
    const { line, limit } = this;
    while (at < limit && line[at] > SPACE && line[at] !== COMMA && !isClosing(line[at])) at++;
    return at;
  }

  private literal(at: number): number {
    const end = this.number(at);
    for (const word of LITERALS) {
      let same = 0;
      while (same < word.length && word.charCodeAt(same) === this.line[at + same]) same++;
      if (same === word.length && at + same === end) return end;
    }
    return MALFORMED;
  }

  private skipSpace(at: number): number {
    const { line, limit } = this;
    while (at < limit && line[at] <= SPACE) at++;
    return at;
  }

  private unescaped(start: number, end: number): Uint8Array {
    return encodeUtf8(unquoted(decodeUtf8(this.line, start, end)));
  }
}

function isClosing(byte: number): boolean {
  return byte === OPEN_BRACE + TO_CLOSING || byte === OPEN_BRACKET + TO_CLOSING;
}
