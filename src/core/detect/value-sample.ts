import { LOWER_CASE } from '../ascii';
import { decodeUtf8 } from '../utf8';

/** How many different values a guess goes by. */
const SIZE = 1000;
/** Values of rare kinds are strays to most guesses, so there must be too few of them to overturn one. */
const MAX_RARE = 20;
/** A value's kind shows in its start. */
const LOOK_AHEAD = 256;
const NO_HASH = 2 ** 30;

/** The characters that tell kinds of values apart, a bit for each class. A second dot has the next bit. */
const CLASSES = [/\d/, /[a-z]/i, /,/, /-/, /:/, /[/\\]/, /[\x80-\xff]/, /\./];
const DOT_BIT = 1 << (CLASSES.length - 1);
let classTable: Uint8Array | undefined;

interface Entry {
  readonly hash: number;
  readonly value: string;
  count: number;
}

/** A sample's state as plain data, so that workers can each take a part of the input. */
export interface SampleData {
  /** Values with a greater hash are left out. */
  ceiling: number;
  readonly entries: Map<number, Entry>;
  /** For each mix of classes, the value with the least hash. */
  readonly kinds: Map<number, Entry>;
}

/**
 * A sample that depends on which values there are, and not on where they stand: those with the least hashes. A
 * guess made from it is the same for an input and for its sorted output.
 */
export class ValueSample {
  readonly data: SampleData;
  private readonly leastOfKind = new Int32Array(4 * DOT_BIT).fill(NO_HASH);
  private readonly classes = (classTable ??= Uint8Array.from({ length: 256 }, (_, byte) =>
    CLASSES.reduce((bits, test, i) => bits | (Number(test.test(String.fromCharCode(byte))) << i), 0),
  ));

  constructor(
    private readonly ignoresCase: boolean,
    ceiling = NO_HASH,
  ) {
    this.data = { ceiling, entries: new Map(), kinds: new Map() };
  }

  add(bytes: Uint8Array, start: number, end: number): void {
    const { classes, data } = this;
    const fold = this.ignoresCase ? LOWER_CASE : 0;
    end = Math.min(end, start + LOOK_AHEAD);
    let hash = 1;
    let kind = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      const bits = classes[byte];
      hash = Math.imul(hash ^ (byte | fold), 0x01000193);
      kind |= bits | ((kind & bits & DOT_BIT) << 1);
    }
    // FNV alone gives like values like hashes.
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 2;
    if (hash < this.leastOfKind[kind])
      this.addKind(kind, { hash, value: decodeUtf8(bytes, start, end), count: 1 });
    if (hash > data.ceiling) return;
    const known = data.entries.get(hash);
    if (known) known.count++;
    else this.addEntry({ hash, value: decodeUtf8(bytes, start, end), count: 1 });
  }

  /** Takes in the sample of the next part of the input. */
  absorb({ ceiling, entries, kinds }: SampleData): void {
    this.data.ceiling = Math.min(this.data.ceiling, ceiling);
    for (const [kind, entry] of kinds) if (entry.hash < this.leastOfKind[kind]) this.addKind(kind, entry);
    for (const entry of entries.values()) {
      const known = this.data.entries.get(entry.hash);
      if (known) known.count += entry.count;
      else this.addEntry(entry);
    }
  }

  /**
   * The sample, with a value of each kind that it would miss. With `weighted`, and few enough different values for
   * their counts to mean something, a frequent one comes more than once.
   */
  values(weighted: boolean): string[] {
    const entries = this.prune();
    const chosen = weighted && this.data.ceiling === NO_HASH ? inProportion(entries) : entries;
    const hashes = new Set(chosen.map(({ hash }) => hash));
    const kinds = [...this.data.kinds].sort(([a], [b]) => a - b).map(([, entry]) => entry);
    const rare = kinds.filter(({ hash }) => !hashes.has(hash)).slice(0, MAX_RARE);
    return [...chosen, ...rare].map(({ value }) => value);
  }

  private addKind(kind: number, entry: Entry): void {
    this.leastOfKind[kind] = entry.hash;
    this.data.kinds.set(kind, entry);
  }

  private addEntry(entry: Entry): void {
    if (this.data.entries.set(entry.hash, entry).size > 2 * SIZE) this.prune();
  }

  private prune(): Entry[] {
    const { data } = this;
    const entries = [...data.entries.values()].sort((a, b) => a.hash - b.hash);
    if (entries.length > SIZE) data.ceiling = Math.min(data.ceiling, entries[SIZE - 1].hash);
    for (const { hash } of entries.splice(SIZE)) data.entries.delete(hash);
    return entries;
  }
}

/** At most `SIZE` entries, each about as often as its count says. */
function inProportion(entries: readonly Entry[]): Entry[] {
  const total = entries.reduce((sum, { count }) => sum + count, 0);
  const scale = Math.min(1, SIZE / total);
  const chosen: Entry[] = [];
  let due = 0;
  for (const entry of entries) {
    for (due += entry.count * scale; chosen.length < Math.round(due);) chosen.push(entry);
  }
  return chosen;
}
