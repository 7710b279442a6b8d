import type { Sortable } from '../algorithms/sortable';
import { keyTexts } from '../batch/keyed-texts';
import { withCursorKey } from '../document/cursor-column';
import { placeOf, planDocuments, readDocument, type TextContext } from '../document/document';
import { countedRecords, describeKeys } from '../document/summary';
import { withPlaces, RiffleError } from '../errors';
import { formatCount } from '../format';
import type { SortOptions } from '../options/options';
import type { Plan } from '../options/plan';
import type { OrderName } from '../orders/table';

/** What a picture says of its records. */
export interface About {
  /** "12 lines by number". */
  readonly subject: string;
  /** Of the keys. */
  readonly orders: readonly OrderName[];
  /** What was left out or assumed, in whole sentences. */
  readonly notes: readonly string[];
}

/** The records that a picture is about. */
export interface TraceInput {
  readonly texts: readonly string[];
  readonly plan: Plan;
  readonly input: Sortable;
  readonly about: About;
}

/** Reads a text as a sort would, but keeps no more than its first `limit` records, and drops no duplicate. */
export function readTraceInput(
  text: string,
  options: SortOptions,
  context: TextContext,
  limit = Infinity,
): TraceInput {
  const document = readDocument(text, options, context);
  const { groups } = document;
  if (!groups.some((group) => group.texts.length > 0)) {
    throw new RiffleError('input', 'There are no records to show.');
  }
  const longest = groups.reduce((a, b) => (b.texts.length > a.texts.length ? b : a));
  const { plan } = planDocuments(
    [document],
    withCursorKey(document, { ...options, algorithm: 'auto', unique: false }),
  );
  const texts = longest.texts.slice(0, limit);
  const records = countedRecords(texts.length, plan.shape);
  const notes = [];
  if (groups.length > 1) notes.push(`Only the longest of ${formatCount(groups.length)} groups is shown.`);
  if (texts.length < longest.texts.length) notes.push(`Only the first ${records} are traced.`);
  const input = withPlaces(
    (index) => placeOf(document, longest, index),
    () => sortableOf(texts, plan),
  );
  const orders = plan.keys.map(({ by }) => by);
  return { texts, plan, input, about: { subject: `${records} by ${describeKeys(plan)}`, orders, notes } };
}

function sortableOf(texts: readonly string[], plan: Plan): Sortable {
  const keyed = keyTexts(texts, plan);
  const { length, compare, byteKeys } = keyed;
  const integers = keyed.integers.map((integer, i) => (keyed.isUnparsed(i) ? Infinity : integer));
  return { length, compare, byteKeys, integers };
}
