import { KeyWriter } from '../key-writer';
import type { Plan, PlannedKey } from '../options/plan';
import { encodeBytes } from '../orders/bytes';
import type { Encoder, Order, OrderSettings } from '../orders/order';
import { stripperFor } from '../orders/stripper';
import { ORDERS } from '../orders/table';
import { decodeUtf8 } from '../utf8';
import { entryTimeEncoder, isEntryTime } from './entry-time';
import { Outcome, type Collation, type Comparable, type KeyExtractor } from './key-extractor';
import { StrippedLocator, type Locator } from './locator';
import { locatorFor } from './values';

/** No key begins with this byte, upright or inverted, so a missing key goes last in both directions. */
const MISSING = 0xff;

/** One key of a chain, ready for use. */
interface Link {
  readonly order: Order;
  readonly settings: OrderSettings;
  readonly locator: Locator;
  readonly encode: Encoder;
  readonly descending: boolean;
}

/** The keying of a plan: each link's key, inverted if it descends, joined end to end. */
export function keyExtractorFor(plan: Plan): KeyExtractor {
  const links = plan.keys.map((key) => linkFor(key, plan));
  const { order, settings, locator, descending } = links[0];
  const readInteger = order.collated ? undefined : order.integerReader?.(settings);
  return {
    encode: (bytes, start, end, key) => encodeChain(links, plan.unique, bytes, start, end, key),
    expectColours(present) {
      for (const { locator } of links)
        if (locator instanceof StrippedLocator) locator.stripper.mayHaveColours = present;
    },
    collation: links.some((link) => link.order.collated) ? collationOf(links, plan.unique) : undefined,
    integer(bytes, start, end) {
      if (!readInteger || !locator.find(bytes, start, end)) return NaN;
      return readInteger(locator.bytes, locator.start, locator.end) * (descending ? -1 : 1);
    },
  };
}

/** Whether a record's own bytes are its key, so that none need be encoded or stored. */
export function isVerbatim({ keys, ignoreCase, algorithm }: Plan): boolean {
  const [{ by, selector, descending }] = keys;
  const isPlain = keys.length === 1 && !descending && !ignoreCase && algorithm === 'auto';
  return isPlain && by === 'bytes' && selector.kind === 'record';
}

function linkFor(key: PlannedKey, plan: Plan): Link {
  const { by, selector, descending } = key;
  const order: Order = ORDERS[by];
  const settings = { ...key, locale: plan.locale, ignoreCase: plan.ignoreCase };
  if (isEntryTime(key, plan.shape)) {
    const encode = entryTimeEncoder(plan.shape, settings);
    return { order, settings, locator: locatorFor(selector, plan.shape), encode, descending };
  }
  const exact = by === 'bytes' || by === 'length';
  const inner = locatorFor(selector, plan.shape, exact);
  const stripper = stripperFor(by, key);
  const locator = stripper ? new StrippedLocator(inner, stripper) : inner;
  return { order, settings, locator, encode: order.encoder(settings), descending };
}

function encodeChain(
  links: readonly Link[],
  unique: boolean,
  bytes: Uint8Array,
  start: number,
  end: number,
  key: KeyWriter,
): Outcome {
  let outcome = Outcome.Keyed;
  for (let i = 0; i < links.length; i++) {
    const { locator, encode, descending, order } = links[i];
    const linkStart = key.length;
    const isPresent = locator.find(bytes, start, end);
    if (isPresent && encode(locator.bytes, locator.start, locator.end, key)) {
      if (descending) key.invertFrom(linkStart);
    } else {
      key.length = linkStart;
      key.push(MISSING);
      outcome |= isPresent && order.collated ? Outcome.Collated : Outcome.Unparsed;
    }
  }
  // Told apart by their bytes, records are never dropped merely for not parsing.
  if (unique && outcome & Outcome.Unparsed) encodeBytes(bytes, start, end, key);
  return outcome;
}

function collationOf(links: readonly Link[], unique: boolean): Collation {
  const scratch = new KeyWriter();
  const comparators = links.map(({ order, settings }) =>
    order.collated ? order.comparator(settings) : byCodeUnit,
  );

  function keyAsString(encode: Encoder, bytes: Uint8Array, start: number, end: number): string | undefined {
    scratch.length = 0;
    if (!encode(bytes, start, end, scratch)) return undefined;
    let key = '';
    for (let i = 0; i < scratch.length; i++) key += String.fromCharCode(scratch.bytes[i]);
    return key;
  }

  return {
    read(bytes, start, end) {
      const values = links.map(({ locator, order, encode }) => {
        if (!locator.find(bytes, start, end)) return undefined;
        return order.collated
          ? decodeUtf8(locator.bytes, locator.start, locator.end)
          : keyAsString(encode, locator.bytes, locator.start, locator.end);
      });
      if (unique && values.includes(undefined)) values.push(keyAsString(encodeBytes, bytes, start, end));
      return values;
    },
    compare(a: Comparable, b: Comparable) {
      for (let i = 0; i < links.length; i++) {
        const left = a[i];
        const right = b[i];
        if (left === right) continue;
        if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
        const difference = comparators[i](left, right);
        if (difference !== 0) return links[i].descending ? -difference : difference;
      }
      return byCodeUnit(a[links.length] ?? '', b[links.length] ?? '');
    },
  };
}

function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
