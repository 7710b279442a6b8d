import { QUOTE } from '../ascii';
import { recordWindow } from '../kernel/record-window';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { unquoted } from './flow';
import { Locator } from './locator';

const LETTER_N = 0x6e;
const MISSING = 0;
const HAS_ESCAPE = 2;

/** Finds a member in one line of JSON without building an object. A malformed line has none. */
export class JsonLineLocator extends Locator {
  private readonly path: Uint8Array;

  constructor(path: string) {
    super();
    this.path = encodeUtf8(`${path}.`);
  }

  find(record: Uint8Array, lineStart: number, lineEnd: number): boolean {
    const window = recordWindow();
    const outcome = window.findMember(record, lineStart, lineEnd, this.path);
    if (outcome === MISSING) return false;
    const { start, end } = window;
    // No value but `null` starts with an n.
    if (record[start] !== QUOTE) return record[start] !== LETTER_N && this.found(record, start, end);
    if (outcome !== HAS_ESCAPE) return this.found(record, start + 1, end - 1);
    const text = encodeUtf8(unquoted(decodeUtf8(record, start, end)));
    return this.found(text, 0, text.length);
  }
}
