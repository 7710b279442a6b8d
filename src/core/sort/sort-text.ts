import { sortedOrder } from '../batch/sorted-order';
import { planFor } from '../detect/planner';
import { withCursorKey } from '../document/cursor-column';
import {
  countRecords,
  placeOf,
  planDocuments,
  readDocument,
  writeDocument,
  type TextContext,
} from '../document/document';
import type { Summary } from '../document/summary';
import { withPlaces } from '../errors';
import { keyExtractorFor } from '../keys/key-chain';
import { withoutRepeats } from '../keys/repeats';
import type { SortOptions } from '../options/options';
import { withPrecedence } from '../syntax/precedence';
import type { Shape } from '../units/table';
import { strayBracketNotes } from './stray-bracket';

/** Sorts a text in memory. `options` are valid. */
export function sortText(
  text: string,
  options: SortOptions,
  context: TextContext = {},
): { text: string; summary: Summary } {
  const document = readDocument(text, options, context);
  const { plan, notes } = planDocuments([document], withCursorKey(document, options));
  const extractor = keyExtractorFor(plan);
  let written = 0;
  let unparsed = 0;
  const sorted = writeDocument(document, (group) => {
    const result = withPlaces(
      (index) => placeOf(document, group, index),
      () => sortedOrder(group.texts, plan, extractor),
    );
    const order = withoutRepeats(result.order, group, plan);
    written += order.length;
    unparsed += result.unparsed;
    const { precedence } = group;
    return precedence ? withPrecedence(order, precedence, plan.keys[0].descending) : order;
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
  const { plan, notes } = planFor(keys, { shape, bodyStart: 0, notes: [] }, options);
  const { order: all, unparsed } = withPlaces(
    (index) => ({ line: lines?.[index] ?? index + 1 }),
    () => sortedOrder(keys, plan),
  );
  const order = withoutRepeats(all, { texts: keys, wholes: keys }, plan);
  return { order, summary: { plan, records: keys.length, written: order.length, unparsed, notes } };
}
