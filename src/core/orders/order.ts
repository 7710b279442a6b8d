import type { KeyWriter } from '../key-writer';
import type { Conventions } from './conventions';

/** All that an order needs to know, besides the value itself. */
export interface OrderSettings extends Conventions {
  readonly locale: string;
  readonly ignoreCase: boolean;
}

/**
 * Appends the key of the UTF-8 value in `bytes[start, end)`, or returns false if there is none to be had;
 * the caller then discards whatever was appended. Keys compare as bytes the way the order does. No key is
 * a prefix of another, so they can be chained and inverted, and none begins with 0 or 255, which leaves
 * 255 for a missing key in both directions.
 *
 * Throws a RiffleError, without a place, for a value that needs a convention or contradicts the one given.
 */
export type Encoder = (bytes: Uint8Array, start: number, end: number, key: KeyWriter) => boolean;

/** The table that a key's values come from. Its other columns can show a convention. */
export interface Table {
  readonly delimiter: string;
  /** The first rows. */
  rows(): readonly (readonly string[])[];
}

/** Learns how one key is written from its values, taken in input order. */
export interface Sniffer {
  add(value: string): void;
  /** Whether the values so far leave a question open that later ones may settle. */
  isOpen(): boolean;
  /** What stays open is left absent: the encoder refuses the values that need it. */
  conclude(table?: Table): { conventions: Conventions; notes: string[] };
}

/** One way in which `auto` recognizes an order. It sees values that are trimmed, unquoted and not empty. */
export interface Sign {
  /** Nearly every value must pass this. */
  readonly fits: (value: string) => boolean;
  /** At least one of the values that fit must pass this too. */
  readonly proves?: (value: string) => boolean;
  /** The values must pass this together. */
  readonly holds?: (values: readonly string[]) => boolean;
  /** How such values are to be read. */
  readonly conventions?: Conventions;
}

interface OrderBase {
  /** For the picker and the help: "Numbers". */
  readonly label: string;
  /** One line, with an example. */
  readonly summary: string;
  /** For messages, where the order's name is not plain English: "IP address", "natural order". */
  readonly phrase?: string;
  /** `auto` takes the order if the values show any of these. */
  readonly signs?: readonly Sign[];
  /** For `auto`: whether these values, trimmed and none of them empty, are of this order's kind. */
  claims?(values: readonly string[]): boolean;
  /** For an order whose values can be written in more than one way. `given` is what the options say. */
  sniffer?(given: Conventions): Sniffer;
}

/** An order that is the same in every locale. Its encoder returns false for a value that does not parse. */
export interface EncodedOrder extends OrderBase {
  readonly collated: false;
  encoder(settings: OrderSettings): Encoder;
  /** For counting sort: reads a value as a safe integer, or NaN. Called only for values that have a key. */
  integerReader?(settings: OrderSettings): (bytes: Uint8Array, start: number, end: number) => number;
}

/** An order whose keys follow the locale's collator. Every value has one. */
export interface CollatedOrder extends OrderBase {
  readonly collated: true;
  encoder(settings: OrderSettings): Encoder;
}

export type Order = EncodedOrder | CollatedOrder;
