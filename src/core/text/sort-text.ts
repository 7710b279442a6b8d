import { planFor } from '../detect/planner';
import { keyingFor } from '../keys/plan-keying';
import { sortedOrder } from '../keys/sorted-order';
import type { SortOptions } from '../spec/options';
import type { Shape } from '../spec/plan';
import { withCursorKey } from './cursor-column';
import {
  countRecords,
  placeOf,
  planDocuments,
  readDocument,
  withPlaces,
  writeDocument,
  type TextContext,
} from './document';
import { strayBracketNotes } from './stray-bracket';
import type { Summary } from './summary';

/** Sorts a text in memory. `options` are valid. */
export function sortText(
  text: string,
  options: SortOptions,
  context: TextContext = {},
): { text: string; summary: Summary } {
  const document = readDocument(text, options, context);
  const { plan, notes } = planDocuments([document], withCursorKey(document, options));
  const keying = keyingFor(plan);
  let written = 0;
  let unparsed = 0;
  const sorted = writeDocument(document, (group) => {
    const result = withPlaces(
      (index) => placeOf(document, group, index),
      () => sortedOrder(group.texts, plan, keying),
    );
    written += result.order.length;
    unparsed += result.unparsed;
    return result.order;
  });
  const summary = {
    plan,
    records: countRecords(document),
    written,
    unparsed,
    notes: [...notes, ...strayBracketNotes(document)],
  };
  return { text: sorted, summary };
}

/** The order of records whose keys were picked by hand. `lines` says where each stands, for an error. */
export function sortByKeys(
  keys: readonly string[],
  options: SortOptions,
  lines?: readonly number[],
): { order: Uint32Array; summary: Summary } {
  const shape: Shape = { unit: options.unit === 'item' ? 'item' : 'line', delimiter: options.delimiter };
  const { plan, notes } = planFor(keys, true, { shape, bodyStart: 0, notes: [] }, options);
  const { order, unparsed } = withPlaces(
    (index) => ({ line: lines?.[index] ?? index + 1 }),
    () => sortedOrder(keys, plan),
  );
  return { order, summary: { plan, records: keys.length, written: order.length, unparsed, notes } };
}
