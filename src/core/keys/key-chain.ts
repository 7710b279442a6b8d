import type { KeyWriter } from '../key-writer';
import type { Plan, PlannedKey } from '../options/plan';
import { encodeBytes } from '../orders/bytes';
import type { Encoder, Order, OrderSettings } from '../orders/order';
import { stripperFor } from '../orders/stripper';
import { ORDERS } from '../orders/table';
import { entryTimeEncoder, isEntryTime } from './entry-time';
import { Outcome, type KeyExtractor } from './key-extractor';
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
    const { locator, encode, descending } = links[i];
    const linkStart = key.length;
    if (locator.find(bytes, start, end) && encode(locator.bytes, locator.start, locator.end, key)) {
      if (descending) key.invertFrom(linkStart);
    } else {
      key.length = linkStart;
      key.push(MISSING);
      outcome = Outcome.Unparsed;
    }
  }
  // Told apart by their bytes, records are never dropped merely for not parsing.
  if (unique && outcome === Outcome.Unparsed) encodeBytes(bytes, start, end, key);
  return outcome;
}
