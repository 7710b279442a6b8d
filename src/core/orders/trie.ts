import { FIRST_NON_ASCII } from '../ascii';
import { encodeUtf8 } from '../utf8';

/** A letter's low five bits are the same in both cases, in ASCII and in Latin-1 as UTF-8 has it. */
const LETTERS = 32;
const BRANCHES = 2 * LETTERS;
const ROOT = 1;

/** Looks a word up by its bytes, in either case, so that a hot loop needs no string. */
export class Trie {
  /** Node 0 is where unknown words end up. */
  private readonly children: Uint16Array;
  private readonly values: (number | undefined)[] = [undefined, undefined];

  /** Where a word is given twice, the later value holds. */
  constructor(entries: readonly (readonly [word: string, value: number])[]) {
    const words = entries.map(([word]) => encodeUtf8(word));
    this.children = new Uint16Array(BRANCHES * words.reduce((nodes, word) => nodes + word.length, ROOT + 1));
    words.forEach((word, i) => {
      let node = ROOT;
      for (const byte of word) node = this.children[branch(node, byte)] ||= this.values.push(undefined) - 1;
      this.values[node] = entries[i][1];
    });
  }

  /** `bytes[start, end)` hold only letters. */
  get(bytes: Uint8Array, start: number, end: number): number | undefined {
    let node = ROOT;
    for (let at = start; at < end && node > 0; at++) node = this.children[branch(node, bytes[at])];
    return this.values[node];
  }
}

function branch(node: number, byte: number): number {
  return BRANCHES * node + (byte % LETTERS) + (byte >= FIRST_NON_ASCII ? LETTERS : 0);
}
