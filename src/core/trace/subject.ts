import type { Sortable } from '../algorithms/sortable';
import { RiffleError } from '../errors';
import { keyTexts } from '../keys/keyed-texts';
import type { OrderName } from '../orders/table';
import type { SortOptions } from '../spec/options';
import type { Plan } from '../spec/plan';
import { withCursorKey } from '../text/cursor-column';
import { placeOf, planDocuments, readDocument, withPlaces, type TextContext } from '../text/document';
import { countedRecords, describeKeys } from '../text/summary';
import { grouped } from '../words';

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
export interface Subject {
  readonly texts: readonly string[];
  readonly plan: Plan;
  readonly input: Sortable;
  readonly about: About;
}

/** Reads a text as a sort would, but keeps no more than its first `most` records, and drops no duplicate. */
export function readSubject(
  text: string,
  options: SortOptions,
  context: TextContext,
  most = Infinity,
): Subject {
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
  const texts = longest.texts.slice(0, most);
  const records = countedRecords(texts.length, plan.shape);
  const notes = [];
  if (groups.length > 1) notes.push(`Only the longest of ${grouped(groups.length)} groups is shown.`);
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
