import { sortedOrder } from '../batch/sorted-order';
import { planFor } from '../detect/planner';
import { withCursorKey } from '../document/cursor-column';
import {
  countRecords,
  originalSpan,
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
import type { Span } from '../span';
import { withPrecedence } from '../syntax/precedence';
import type { Shape } from '../units/table';
import { strayBracketNotes } from './stray-bracket';

/** Sorts a text in memory. `options` are valid. `span` is where the records lie in the result. */
export function sortText(
  text: string,
  options: SortOptions,
  context: TextContext = {},
): { text: string; summary: Summary; span?: Span } {
  const document = readDocument(text, options, context);
  const { plan, notes } = planDocuments([document], withCursorKey(document, options));
  const extractor = keyExtractorFor(plan);
  let written = 0;
  let unparsed = 0;
  // Only the outermost lists may change their lengths.
  const innerPlan = { ...plan, unique: false, dropsRepeats: false };
  const sorted = writeDocument(document, (group) => {
    const ownPlan = group.depth ? innerPlan : plan;
    const result = withPlaces(
      (index) => placeOf(document, group, index),
      () => sortedOrder(group.texts, ownPlan, extractor),
    );
    const order = withoutRepeats(result.order, group, ownPlan);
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
    notes: [...notes, ...(sorted === text ? [] : document.warnings), ...strayBracketNotes(document)],
  };
  const outermost = document.groups.filter(({ depth }) => !depth);
  if (outermost.length === 0) return { text: sorted, summary };
  const { start, end } = originalSpan(document, {
    start: outermost[0].start,
    end: outermost[outermost.length - 1].end,
  });
  return { text: sorted, summary, span: { start, end: end + sorted.length - text.length } };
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
