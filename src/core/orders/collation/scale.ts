import type { Compare } from './collators';

/** Bytes, as the code units of a string. */
export type Code = string;

/** A code's bytes lie in this span. Lower ones end a key's letters, and 255 is for `ESCAPE`. */
const FIRST_BYTE = 8;
const BYTE_VALUES = 247;
/** After a code, makes a weight that is just above it, whatever follows. */
export const ESCAPE: Code = '\xff';

/** The texts that are equal on one scale. */
export class Rank {
  /** The start of every code that a later tier puts between this rank and the next. */
  gap: Code = '';
  code: Code = '';
  /** The members that came in later, by tier. */
  private later: string[][] | undefined;
  private finerScale: Scale | undefined;

  constructor(
    /** The first member. */
    readonly text: string,
    readonly tier: number,
  ) {}

  /** For a rank that is new: whether it has just one member. */
  get isAlone(): boolean {
    return !this.later;
  }

  add(text: string, tier: number): void {
    ((this.later ??= [])[tier] ??= []).push(text);
  }

  /** The members on the scale of the next level. Few ranks are ever asked for it, so it is made late. */
  finer(compare: Compare): Scale {
    if (!this.finerScale) {
      this.finerScale = new Scale();
      this.add(this.text, this.tier);
    }
    const scale = this.finerScale;
    this.later?.forEach((texts, tier) => scale.add(texts, tier, compare));
    this.later = undefined;
    return scale;
  }
}

/**
 * Gives texts codes that compare as they do, none a prefix of another. Texts come in tiers, and a later tier
 * goes into the gaps that the earlier ones left. So a code never changes, and is the same in every thread,
 * however many tiers each has read.
 */
export class Scale {
  ranks: Rank[] = [];
  private firstGap: Code = '';

  add(texts: string[], tier: number, compare: Compare): void {
    const known = this.ranks;
    const ranks: Rank[] = [];
    let next = 0;
    texts.sort(compare).forEach((text) => {
      let order = 1;
      while (next < known.length && (order = compare(known[next].text, text)) <= 0) {
        ranks.push(known[next++]);
        if (order === 0) break;
      }
      const last = ranks[ranks.length - 1];
      if (order === 0 || (last && compare(last.text, text) === 0)) last.add(text, tier);
      else ranks.push(new Rank(text, tier));
    });
    this.ranks = ranks.concat(known.slice(next));
    this.fillGaps();
  }

  /** The rank of a text that has been added. */
  rankOf(text: string, compare: Compare): Rank {
    return lastWhere(this.ranks, (rank) => compare(rank.text, text) <= 0) ?? this.ranks[0];
  }

  upTo(tier: number): Rank[] {
    return this.ranks.filter((rank) => rank.tier <= tier);
  }

  /** The ranks that are new in a gap get the odd numbers in it, and the gaps between them the even ones. */
  private fillGaps(): void {
    const { ranks } = this;
    for (let first = 0, end = 0; first < ranks.length; first = ++end) {
      while (end < ranks.length && !ranks[end].code) end++;
      if (end === first) continue;
      const gap = first > 0 ? ranks[first - 1].gap : this.firstGap;
      const width = Math.ceil(Math.log(2 * (end - first + 1)) / Math.log(BYTE_VALUES));
      if (first > 0) ranks[first - 1].gap += codeOf(0, width);
      else this.firstGap += codeOf(0, width);
      ranks.slice(first, end).forEach((rank, i) => {
        rank.code = gap + codeOf(2 * i + 1, width);
        rank.gap = gap + codeOf(2 * i + 2, width);
      });
    }
  }
}

export function codeOf(number: number, width: number): Code {
  const last = String.fromCharCode(FIRST_BYTE + (number % BYTE_VALUES));
  return width > 1 ? codeOf(Math.floor(number / BYTE_VALUES), width - 1) + last : last;
}

/** Binary search for the last item that passes a test which only the first items do. */
export function lastWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): Item | undefined {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? items[low - 1] : undefined;
}
