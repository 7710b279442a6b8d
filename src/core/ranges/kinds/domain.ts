import type { KeyReader } from '../../key-reader';
import type { KeyWriter } from '../../key-writer';
import type { DateOrder } from '../../orders/conventions';
import type { Bounds, RangeKind, ReadingOptions } from '../options';
import type { Output } from '../output';
import type { Axis, Span } from '../sweeps/sweep';

/** One way to write values, such as hex with a prefix. Detection tries each on the first lines. */
export interface Dialect {
  readonly kind: RangeKind;
  /** For notes and messages: "integers". */
  readonly noun: string;
  readonly bounds: Bounds;
  /** What goes between start and end when the input holds only single values. */
  readonly separator: string;
  /** Matches one value, whatever its case. It has no capturing group. */
  readonly pattern: string;
  /** Where values may hold commas: what an unquoted cell of a table with commas can be. */
  readonly commaFreePattern?: string;
  /** Matches one word that stands for a whole range, such as a CIDR block. */
  readonly blockPattern?: string;
  /** What may stand between a start and an end as between two columns. Default `,;|`. */
  readonly columnMarks?: string;
  /** A value could be any number in a sentence, so it takes more to be believed as a range. */
  readonly plainNumbers?: boolean;
  /** Whether values that match are likely to be meant this way. Not asked when the kind is given. */
  plausible?(samples: readonly string[]): boolean;
  /** Learns width, case and the like from the first values and blocks. */
  domain(samples: readonly string[], options: ReadingOptions): Domain<unknown>;
}

/** The values of one input: how they compare, and how they are read, written and keyed. */
export interface Domain<V> extends Axis<V> {
  /** What one step of `gap` is, where that needs saying: "minute". */
  readonly step?: string;
  /** How dates are read that do not show it by themselves. */
  readonly dateOrder?: DateOrder;
  /** Reads text that matches the pattern; `start` is given for an end. Throws if it is no value after all. */
  parse(text: string, start?: V): V;
  print(value: V, isEnd?: boolean): string;
  /** Writes what `print` gives, with no string in between. */
  write?(value: V, output: Output): void;
  /** Appends a prefix-free key that compares as the cut does, and begins with neither 0 nor 1. */
  encode(cut: V, key: KeyWriter): void;
  /** Absent where a value keeps a spelling that its key does not hold; the line is then read again. */
  decode?(key: KeyReader): V;
  /** Where values lie densely: whether a cut lies just above its value. */
  isAfter?(cut: V): boolean;
  /** Values of different families never join, and have no gap between them. */
  family?(value: V): string;
  readonly blocks?: Blocks<V>;
  /** For pictures: the distance between two cuts. */
  distance(from: V, to: V): number;
  /** For pictures: at most `most` round values that lie between two distances from `origin`. */
  roundValues(origin: V, from: number, to: number, most: number): V[];
}

export interface Blocks<V> {
  /** `masked` says that the block was written with host bits set. */
  parse(text: string): Span<V> & { readonly masked: boolean };
  /** The end of the largest block that begins at `start` and stays below `limit`. */
  largest(start: V, limit: V): V;
  write(start: V, end: V, output: Output): void;
}
