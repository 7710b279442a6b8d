import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { KeyReader } from '../../key-reader';
import type { KeyWriter } from '../../key-writer';
import type { DateOrder } from '../../orders/conventions';
import { decodeUtf8 } from '../../utf8';
import { Cursor } from '../cursor';
import type { Bounds, RangeKind, ReadingOptions } from '../options';
import { Output } from '../output';
import type { Axis } from '../sweeps/sweep';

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
  /** A value could be any number in a sentence, so detection asks for more evidence of a range. */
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
  /**
   * Reads the value at the cursor, in any form that the dialect's pattern matches; `start` is given for an end.
   * Undefined if there is none, and the cursor is then anywhere. Throws for one such as 30 February.
   */
  read(cursor: Cursor, start?: V): V | undefined;
  write(value: V, output: Output, isEnd?: boolean): void;
  /** Appends a prefix-free key that compares as the cut does, and begins with neither 0 nor 1. */
  encode(cut: V, key: KeyWriter): void;
  decode(key: KeyReader): V;
  /** Values keep a spelling that their keys do not hold, so a sorted line has to be read again. */
  readonly keepsSpelling?: boolean;
  /** The cut that stands for a missing start (-1) or end (1), in a range whose other end is `other`. */
  openEnd(side: -1 | 1, other?: V): V;
  isOpen(cut: V): boolean;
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
  /** Reads a block, or else a single address, into `range`. False if there is neither. */
  read(cursor: Cursor, range: Block<V>): boolean;
  /** The end of the largest block that begins at `start` and stays below `limit`. */
  largest(start: V, limit: V): V;
  write(start: V, end: V, output: Output): void;
}

export interface Block<V> {
  start: V;
  end: V;
  /** `masked` is a block that was written with host bits set. */
  form: 'single' | 'block' | 'masked';
}

/** Reads a text that is one value and nothing else. */
export function parseValue<V>(domain: Domain<V>, text: string, start?: V): V {
  const cursor = Cursor.over(text);
  const value = domain.read(cursor, start);
  if (value === undefined || !cursor.isAtEnd) throw invalid(text, domain.family ? 'IP address' : 'value');
  return value;
}

export function printValue<V>(domain: Domain<V>, value: V): string {
  const output = new Output();
  domain.write(value, output);
  return output.takeText();
}

export function invalid(text: string, what: string): RiffleError {
  return new RiffleError('input', `${quote(text)} is not a valid ${what}.`);
}

/** Throws for the text that the cursor has passed since `from`. */
export function refuse(cursor: Cursor, from: number, what: string): never {
  throw invalid(decodeUtf8(cursor.bytes, from, cursor.at), what);
}
