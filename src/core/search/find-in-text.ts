import { lowerBound, upperBound } from '../algorithms/search';
import { withCursorKey } from '../document/cursor-column';
import { originalSpan, planDocuments, readDocument, type TextContext } from '../document/document';
import { reviveError } from '../errors';
import { firstKeyOnly, orderedSpan, probeFor } from '../keys/probe';
import type { SortOptions } from '../options/options';
import { firstDisorder } from '../sort/check-text';
import type { Span } from '../span';
import { spanOf } from '../units/group';

export interface FindOptions extends SortOptions {
  /** A value of the first key. */
  key: string;
  /** The last value of a span of keys. */
  to?: string;
}

/**
 * Binary search for the records with a key, or a span of keys. There is one span of text for each run of
 * records that has some; with none found, one empty span where the key would be.
 */
export function findInText(
  text: string,
  options: FindOptions,
  context: TextContext = {},
): { found: number; spans: Span[] } {
  const document = readDocument(text, options, context);
  const { plan } = planDocuments([document], withCursorKey(document, options));
  const { key, to } = orderedSpan(options, plan);
  const [low, high] = [key, to].map((value) => probeFor(value, plan));
  // The text has been read whole already, so to be sure of its order costs little more.
  const disorder = firstDisorder(document, firstKeyOnly(plan));
  if (disorder) throw reviveError(disorder.fault);

  let found = 0;
  let gap: number | undefined;
  const spans: Span[] = [];
  for (const group of document.groups) {
    const { texts } = group;
    const first = lowerBound(texts.length, (index) => low(texts[index]));
    const last = upperBound(texts.length, (index) => high(texts[index]));
    gap ??= first < texts.length ? spanOf(group, first).start : group.end;
    if (last <= first) continue;
    found += last - first;
    spans.push({ start: spanOf(group, first).start, end: spanOf(group, last - 1).end });
  }
  gap ??= document.text.length;
  return {
    found,
    spans: (found > 0 ? spans : [{ start: gap, end: gap }]).map((span) => originalSpan(document, span)),
  };
}
