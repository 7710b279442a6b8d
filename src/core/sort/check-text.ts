import { keyTexts } from '../batch/keyed-texts';
import { sortedOrder } from '../batch/sorted-order';
import { withCursorKey } from '../document/cursor-column';
import { notSorted, repeated } from '../document/disorder';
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
import { repeatFilterFor } from '../keys/repeats';
import type { SortOptions } from '../options/options';
import type { Plan } from '../options/plan';
import type { Span } from '../span';
import { withPrecedence } from '../syntax/precedence';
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
    const misplaced = misplacedIn(document, group, plan);
    if (misplaced) return misplaced;
    const keyed = withPlaces(
      (index) => placeOf(document, group, index),
      () => keyTexts(group.texts, plan),
    );
    const repeats = repeatFilterFor(plan);
    for (let index = 0; index < keyed.length; index++) {
      const sign = index === 0 ? -1 : keyed.compare(index - 1, index);
      const error =
        (sign > 0 && !group.precedence) || (sign === 0 && plan.unique)
          ? outOfOrder(document, group, index, plan, sign === 0)
          : repeats?.repeatsAt(group, index) &&
            repeated(group.texts[index], plan, placeOf(document, group, index));
      if (error) return { ...originalSpan(document, spanOf(group, index)), fault: error.fault };
    }
  }
  return undefined;
}

/** Where more than keys decide, a group is in order if a sort would leave it as it is. */
function misplacedIn(document: Document, group: Group, plan: Plan): Disorder | undefined {
  if (!group.precedence) return undefined;
  const { order: byKeys } = withPlaces(
    (index) => placeOf(document, group, index),
    () => sortedOrder(group.texts, { ...plan, unique: false, stable: true, algorithm: 'auto' }),
  );
  const order = withPrecedence(byKeys, group.precedence, plan.keys[0].descending);
  const place = order.findIndex((index, at) => index !== at);
  if (place < 0) return undefined;
  const [previous, record] = [group.texts[place], group.texts[order[place]]];
  const { fault } = notSorted({ previous, record }, plan, placeOf(document, group, order[place]));
  return { ...originalSpan(document, spanOf(group, order[place])), fault };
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
