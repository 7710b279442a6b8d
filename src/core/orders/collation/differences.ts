// After its letters, a key lists where the text differs from plain letters: accents, then variants such as
// capitals, then leading zeros. An entry is a tag, a place and a code. Tags on both sides of END let one byte
// end all three lists, which most texts have nothing in.
import type { KeyWriter } from '../../key-writer';
import type { Cluster } from './clusters';
import type { Difference } from './weights';

const enum Tag {
  AccentBelow = 1,
  VariantBelow,
  Zeros,
  End,
  VariantAbove,
  AccentAbove,
}

/** Gathers the differences of one text while its letters are written. */
export class Differences {
  /** The clusters that have any, each with the bytes of letters before it. */
  private readonly clusters: Cluster[] = [];
  private readonly places: number[] = [];
  private count = 0;
  /** Pairs of a number's place and its leading zeros. */
  private readonly zeros: number[] = [];
  private zeroCount = 0;

  constructor(private readonly readsAccentsBackwards: boolean) {}

  add(cluster: Cluster, place: number): void {
    if (cluster.accents.length + cluster.variants.length === 0) return;
    this.clusters[this.count] = cluster;
    this.places[this.count++] = place;
  }

  /** Takes back the cluster that was added last. */
  remove(cluster: Cluster): void {
    if (cluster.accents.length + cluster.variants.length > 0) this.count--;
  }

  addZeros(count: number, place: number): void {
    this.zeros[this.zeroCount++] = place;
    this.zeros[this.zeroCount++] = count;
  }

  /** Ends the key, and is ready for the next text. */
  flush(key: KeyWriter): void {
    if (this.count > 0) this.writeClusters(key);
    // The collator takes "a01" for "a1", and `unique` would drop one. More zeros go first.
    for (let i = 0; i < this.zeroCount; i += 2) {
      key.push(Tag.Zeros);
      writeCount(key, this.zeros[i], false);
      writeCount(key, this.zeros[i + 1], true);
    }
    key.push(Tag.End);
    this.count = this.zeroCount = 0;
  }

  private writeClusters(key: KeyWriter): void {
    const { clusters, places, count, readsAccentsBackwards: backwards } = this;
    for (let i = 0; i < count; i++) {
      const index = backwards ? count - 1 - i : i;
      const { accents } = clusters[index];
      for (let j = 0; j < accents.length; j++) {
        const accent = accents[backwards ? accents.length - 1 - j : j];
        write(key, accent.isBelow ? Tag.AccentBelow : Tag.AccentAbove, accent, places[index], backwards);
      }
    }
    for (let i = 0, accentsBefore = 0; i < count; accentsBefore += clusters[i++].accents.length) {
      const { variants } = clusters[i];
      for (let j = 0; j < variants.length; j++) {
        const tag = variants[j].isBelow ? Tag.VariantBelow : Tag.VariantAbove;
        write(key, tag, variants[j], places[i] + accentsBefore, false);
      }
    }
  }
}

/** A difference that is read earlier takes the key further from that of the plain text. */
function write(key: KeyWriter, tag: Tag, difference: Difference, offset: number, backwards: boolean): void {
  const { place, isBelow, code } = difference;
  key.push(tag);
  writeCount(key, offset + place, isBelow === backwards);
  const bytes = key.reserve(code.length);
  for (let i = 0; i < code.length; i++) bytes[key.length++] = code.charCodeAt(i);
}

function writeCount(key: KeyWriter, count: number, descending: boolean): void {
  const start = key.length;
  key.pushCount(count);
  if (descending) key.invertFrom(start);
}
