// After its letters, a key lists where the text differs from plain letters: accents, then variants such as
// capitals, then leading zeros. An entry is a tag, a place and a code. Tags on both sides of END let one byte
// end all three lists, which most texts have nothing in.
import type { KeyWriter } from '../../key-writer';
import type { Difference } from './weights';

const enum Tag {
  AccentBelow = 1,
  VariantBelow,
  Zeros,
  End,
  VariantAbove,
  AccentAbove,
}

/** The most that `KeyWriter.pushCount` writes in one byte. */
const MAX_SHORT_PLACE = 252;
/** Codes are copied three bytes at a time: that many fit a small integer, and few codes have more. */
const WORD = 3;
/** A tag, a long place, and what a word may write past its code. */
const ENTRY_ROOM = 10;

/** One cluster's entries, ready to be copied: for each, its tag, place, direction and code length, then the code in words. */
export interface Entries {
  readonly accents: readonly number[];
  readonly variants: readonly number[];
  readonly accentCount: number;
}

/** Undefined for a plain letter. Canadian French reads accents `backwards`. */
export function entriesOf(
  accents: Difference[],
  variants: Difference[],
  backwards: boolean,
): Entries | undefined {
  if (accents.length + variants.length === 0) return undefined;
  return {
    accents: flatten(accents, Tag.AccentBelow, Tag.AccentAbove, backwards),
    variants: flatten(variants, Tag.VariantBelow, Tag.VariantAbove, false),
    accentCount: accents.length,
  };
}

function flatten(differences: Difference[], below: Tag, above: Tag, backwards: boolean): number[] {
  const flat: number[] = [];
  for (const { place, isBelow, code } of backwards ? differences.toReversed() : differences) {
    // A difference that is read earlier takes the key further from that of the plain text.
    flat.push(isBelow ? below : above, place, isBelow === backwards ? 0xff : 0, code.length);
    for (let i = 0; i < code.length; i++) {
      if (i % WORD === 0) flat.push(0);
      flat[flat.length - 1] |= code.charCodeAt(i) << (8 * (i % WORD));
    }
  }
  return flat.slice();
}

/** Gathers the differences of one text while its letters are written. */
export class Differences {
  /** Those of each cluster that has any, and the bytes of letters before it. */
  private readonly entries: Entries[] = [];
  private readonly places: number[] = [];
  private count = 0;
  /** Pairs of a number's place and its leading zeros. */
  private readonly zeros: number[] = [];
  private zeroCount = 0;

  constructor(private readonly readsAccentsBackwards: boolean) {}

  add(entries: Entries, place: number): void {
    this.entries[this.count] = entries;
    this.places[this.count++] = place;
  }

  removeLast(): void {
    this.count--;
  }

  addZeros(count: number, place: number): void {
    this.zeros[this.zeroCount++] = place;
    this.zeros[this.zeroCount++] = count;
  }

  /** Ends the key, and is ready for the next text. */
  flush(key: KeyWriter): void {
    const { entries, places, count, readsAccentsBackwards } = this;
    for (let i = 0; i < count; i++) {
      const index = readsAccentsBackwards ? count - 1 - i : i;
      write(key, entries[index].accents, places[index]);
    }
    for (let i = 0, accentsBefore = 0; i < count; accentsBefore += entries[i++].accentCount) {
      write(key, entries[i].variants, places[i] + accentsBefore);
    }
    // The collator takes "a01" for "a1", and `unique` would drop one. More zeros go first.
    for (let i = 0; i < this.zeroCount; i += 2) {
      key.push(Tag.Zeros);
      writeCount(key, this.zeros[i], 0);
      writeCount(key, this.zeros[i + 1], 0xff);
    }
    key.push(Tag.End);
    this.count = this.zeroCount = 0;
  }
}

function write(key: KeyWriter, entries: readonly number[], offset: number): void {
  for (let at = 0; at < entries.length;) {
    const place = offset + entries[at + 1];
    const mask = entries[at + 2];
    const codeLength = entries[at + 3];
    const out = key.reserve(ENTRY_ROOM + codeLength);
    out[key.length++] = entries[at];
    if (place <= MAX_SHORT_PLACE) out[key.length++] = (place + 1) ^ mask;
    else writeCount(key, place, mask);
    at += 4;
    for (let i = 0; i < codeLength; i += WORD) key.view.setInt32(key.length + i, entries[at++], true);
    key.length += codeLength;
  }
}

function writeCount(key: KeyWriter, count: number, mask: number): void {
  const start = key.length;
  key.pushCount(count);
  if (mask) key.invertFrom(start);
}
