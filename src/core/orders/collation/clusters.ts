import { Alphabet, digitValue } from './alphabet';
import { isCombining } from './contractions';
import { entriesOf, type Entries } from './differences';
import { tierOf } from './tiers';
import { simpleWeightsOf, weightsOf, type Difference, type Weights } from './weights';

/** Characters that have to be weighed together: a letter and its marks, or a contraction. Most are one character. */
export interface Cluster {
  /** Decomposed. */
  readonly text: string;
  readonly letters: readonly number[];
  readonly entries: Entries | undefined;
  /** The value of a digit, where numbers go by value; otherwise -1. */
  readonly digit: number;
  /** Whether it may belong to the cluster before it, and whether it always does. */
  readonly mayFollow: boolean;
  readonly isMark: boolean;
  /** What it makes with the characters that have followed it: null where they stay apart. */
  longer: Map<Cluster, Cluster | null> | undefined;
}

/** Bound the memory that odd text can take. Unicode's stream-safe format allows 30 marks in a row. */
const MAX_CHARACTERS = 1 << 17;
const MAX_JOINS = 1 << 15;
const MAX_LENGTH = 64;
const PLANE = 0x10000;
const PLANES = 17;

/** The bits of a short weight, from the lowest: 24 for the letters' bytes, 2 for their number, and these flags. */
export const enum Short {
  CountShift = 24,
  HasEntries = 0x4000000,
  Usable = 0x8000000,
}

const tables = new Map<string, ClusterTable>();

export function clusterTableFor(locale: string, numeric: boolean, ignoreCase: boolean): ClusterTable {
  const name = [locale, numeric, ignoreCase].join();
  const table = tables.get(name) ?? new ClusterTable(new Alphabet(locale, numeric), numeric, ignoreCase);
  tables.set(name, table);
  return table;
}

/** The weights of the clusters that have been met. */
export class ClusterTable {
  /** By code point: the short weight of a character that has been met, fits in one, and never joins the one before. */
  readonly shortWeights = new Int32Array(PLANE);
  /**
   * By two bytes of text, the first lowest: the short weight of one character or two that they make, if it has no
   * entries. Most alphabets are read through this, two bytes a step and with no decoding.
   */
  readonly pairWeights = new Int32Array(PLANE);
  /** The ASCII characters that have been met and weigh one byte. */
  private readonly plainAscii: number[] = [];
  /** By code point: the character's index in `characters`, or 0. A Map would take longer than the rest of a key. */
  private readonly indexes = new Int32Array(PLANES * PLANE);
  private readonly characters: (Cluster | undefined)[] = [undefined];
  private readonly met: number[] = [];
  private readonly units = new Map<string, Weights>();
  private joins = 0;
  private tiers = 1;

  constructor(
    readonly alphabet: Alphabet,
    private readonly numeric: boolean,
    private readonly ignoreCase: boolean,
  ) {}

  of(codePoint: number): Cluster {
    return this.characters[this.indexes[codePoint]] ?? this.meet(codePoint);
  }

  /** The two as one cluster, or null if they are weighed apart. */
  join(first: Cluster, next: Cluster): Cluster | null {
    let joined = first.longer?.get(next);
    if (joined === undefined) {
      const isOne = next.isMark || this.alphabet.contractions.spans(first.text, firstOf(next.text));
      joined = isOne && first.text.length < MAX_LENGTH ? this.weigh(first.text + next.text) : null;
      (first.longer ??= new Map()).set(next, joined);
      if (++this.joins === MAX_JOINS) this.forgetJoins();
      this.noteGrowth();
    }
    return joined;
  }

  private meet(codePoint: number): Cluster {
    const cluster = this.weigh(String.fromCodePoint(codePoint));
    this.noteGrowth();
    this.met.push(codePoint);
    this.indexes[codePoint] = this.characters.push(cluster) - 1;
    const { letters, entries, digit, mayFollow } = cluster;
    if (digit < 0 && !mayFollow && letters.length <= 3 && codePoint < PLANE) {
      const flags = Short.Usable | (entries ? Short.HasEntries : 0) | (letters.length << Short.CountShift);
      this.shortWeights[codePoint] = letters.reduce((bits, byte, i) => bits | (byte << (8 * i)), flags);
      if (!entries) this.addPairs(codePoint, letters.length);
    }
    return cluster;
  }

  private addPairs(codePoint: number, letters: number): void {
    const { shortWeights, pairWeights, plainAscii } = this;
    if (codePoint >= 0x80 && codePoint < 0x800) {
      pairWeights[0x80c0 | (codePoint >> 6) | ((codePoint & 0x3f) << 8)] = shortWeights[codePoint];
    } else if (codePoint < 0x80 && letters === 1) {
      const weightOf = (first: number, second: number): number =>
        (shortWeights[first] & 0xff) | ((shortWeights[second] & 0xff) << 8) | (2 << Short.CountShift);
      plainAscii.push(codePoint);
      for (const other of plainAscii) {
        pairWeights[codePoint | (other << 8)] = weightOf(codePoint, other);
        pairWeights[other | (codePoint << 8)] = weightOf(other, codePoint);
      }
    }
  }

  /** Starts afresh when the table is full, or when a new tier may have brought contractions. */
  private noteGrowth(): void {
    if (this.characters.length < MAX_CHARACTERS && this.tiers === this.alphabet.letters.length) return;
    // Only what was set is cleared, since pages that are never touched take no memory.
    for (const codePoint of this.met.splice(0)) this.indexes[codePoint] = 0;
    this.characters.length = 1;
    this.shortWeights.fill(0);
    this.pairWeights.fill(0);
    this.plainAscii.length = 0;
    this.tiers = this.alphabet.letters.length;
  }

  private forgetJoins(): void {
    for (const cluster of this.characters) if (cluster) cluster.longer = undefined;
    this.joins = 0;
  }

  /** Spelling is slow, and few enough characters need it that all are kept. */
  private spell(unit: string): Weights {
    const weights = weightsOf(unit, this.alphabet);
    this.units.set(unit, weights);
    return weights;
  }

  private weigh(characters: string): Cluster {
    const { alphabet } = this;
    const text = characters < '\x80' && characters.length === 1 ? characters : characters.normalize('NFD');
    const digit = this.numeric ? digitValue(text.codePointAt(0) ?? 0) : -1;
    if (digit < 0) for (const one of text) alphabet.readUpTo(tierOf(one.codePointAt(0) ?? 0));
    const letters: number[] = [];
    const accents: Difference[] = [];
    const variants: Difference[] = [];
    let dropsMarks = false;
    for (const unit of digit < 0 ? alphabet.contractions.split(text) : ['0']) {
      const weights = this.units.get(unit) ?? simpleWeightsOf(unit, alphabet) ?? this.spell(unit);
      if (weights.letters) dropsMarks = false;
      // Thai ignores punctuation, and with it the marks that stand on it.
      else if (unit !== text) dropsMarks ||= alphabet.collators.byVariant(`${unit}\u0301`, '') === 0;
      if (dropsMarks) continue;
      if (!this.ignoreCase) append(variants, weights.variants, letters.length + accents.length);
      append(accents, weights.accents, letters.length);
      for (let i = 0; i < weights.letters.length; i++) letters.push(weights.letters.charCodeAt(i));
    }
    const isMark = isCombining(firstOf(text)) || (letters.length === 0 && text >= '\x80');
    const mayFollow = isMark || alphabet.contractions.followers.has(firstOf(text));
    const entries = entriesOf(accents, variants, alphabet.readsAccentsBackwards);
    // A copy has no spare room, which would be most of a cluster's size.
    return { text, letters: letters.slice(), entries, digit, mayFollow, isMark, longer: undefined };
  }
}

function append(list: Difference[], differences: readonly Difference[], offset: number): void {
  for (const { place, isBelow, code } of differences) list.push({ place: place + offset, isBelow, code });
}

function firstOf([first]: string): string {
  return first;
}
