import { keyTexts } from '../batch/keyed-texts';
import { withCursorKey } from '../document/cursor-column';
import { notSorted } from '../document/disorder';
import {
  countRecords,
  originalSpan,
  placeOf,
  planDocuments,
  readDocument,
  type Document,
  type TextContext,
} from '../document/document';
import { withPlaces, type Fault, type RiffleError } from '../errors';
import type { SortOptions } from '../options/options';
import type { Plan } from '../options/plan';
import type { Span } from '../span';
import { spanOf, type Group } from '../units/group';

export interface Disorder extends Span {
  readonly fault: Fault;
}

/** Finds the first record that is out of order. Under `unique`, so is one that repeats a key. */
export function checkText(
  text: string,
  options: SortOptions,
  context: TextContext = {},
): { disorder?: Disorder; plan: Plan; records: number } {
  const document = readDocument(text, options, context);
  const { plan } = planDocuments([document], withCursorKey(document, options));
  return { disorder: firstDisorder(document, plan), plan, records: countRecords(document) };
}

export function firstDisorder(document: Document, plan: Plan): Disorder | undefined {
  for (const group of document.groups) {
    const keyed = withPlaces(
      (index) => placeOf(document, group, index),
      () => keyTexts(group.texts, plan),
    );
    for (let index = 1; index < keyed.length; index++) {
      const sign = keyed.compare(index - 1, index);
      if (sign < 0 || (sign === 0 && !plan.unique)) continue;
      const { fault } = outOfOrder(document, group, index, plan, sign === 0);
      return { ...originalSpan(document, spanOf(group, index)), fault };
    }
  }
  return undefined;
}

export function outOfOrder(
  document: Document,
  group: Group,
  index: number,
  plan: Plan,
  repeats = false,
): RiffleError {
  const [previous, record] = [group.texts[index - 1], group.texts[index]];
  return notSorted({ previous, record, repeats }, plan, placeOf(document, group, index));
}
