import { ALGORITHMS } from '../algorithms/table';
import { pluralize, formatCount, formatList, quote } from '../format';
import { namesAnOrder } from '../keys/phrases';
import { DEFAULTS, type MergeMode } from '../options/options';
import type { Plan, PlannedKey, Selector } from '../options/plan';
import { phraseOf } from '../orders/table';
import { unitOf, type Shape } from '../units/table';

/** What a sort or a merge did. */
export interface Summary {
  readonly plan: Plan;
  /** Read, not counting those that stay on top. */
  readonly records: number;
  readonly written: number;
  /** Records with a key that is missing or did not parse. */
  readonly unparsed: number;
  /** For a merge: the records of each input. */
  readonly inputs?: readonly number[];
  /** What was detected or assumed, each a short phrase. */
  readonly notes: readonly string[];
}

/** Beyond these, a list of keys or inputs is no longer one line. */
const MAX_KEYS_NAMED = 3;
const MAX_INPUTS_NAMED = 6;

/** "12 blocks". */
export function countedRecords(count: number, shape: Shape): string {
  return pluralize(count, ...unitOf(shape).noun);
}

/** "Sorted 12 blocks by name". */
export function describeSort(summary: Summary): string {
  const { plan, records, written } = summary;
  const dropped = records > written ? [`${pluralize(records - written, 'duplicate')} removed`] : [];
  return `Sorted ${countedRecords(records, plan.shape)} ${describeOrder(plan)}${remarks(summary, describeMethod(plan), dropped)}`;
}

/** "Merged 4 + 3 lines into 5 by number (2 replaced)". */
export function describeMerge(summary: Summary, mode: MergeMode): string {
  const { plan, records, written, inputs = [records] } = summary;
  const [singular, plural = `${singular}s`] = unitOf(plan.shape).noun;
  const sources =
    inputs.length <= MAX_INPUTS_NAMED
      ? `${inputs.map(formatCount).join(' + ')} ${plural}`
      : `${countedRecords(records, plan.shape)} from ${formatCount(inputs.length)} inputs`;
  const fate = mode === 'first' || mode === 'last' ? 'replaced' : 'dropped';
  const dropped = records > written ? [`${formatCount(records - written)} ${fate}`] : [];
  return `Merged ${sources} into ${formatCount(written)} ${describeOrder(plan)}${remarks(summary, [], dropped)}`;
}

/** Completes "sorted …": `by number`, `in natural order`, or `by "state" as text`. */
export function describeOrder(plan: Plan): string {
  const [{ selector, by }] = plan.keys;
  return `${selector.kind === 'record' && namesAnOrder(by) ? 'in' : 'by'} ${describeKeys(plan)}`;
}

/** `number, descending`, or `"state" as text, then field 3 in natural order`. */
export function describeKeys({ keys }: Plan): string {
  const named = keys.slice(0, MAX_KEYS_NAMED).map(describeKey).join(', then ');
  const more = keys.length - MAX_KEYS_NAMED;
  return more > 0 ? formatList([named, pluralize(more, 'more key')], 'and') : named;
}

function describeKey({ selector, by, descending }: PlannedKey): string {
  const order = descending ? `${phraseOf(by)}, descending` : phraseOf(by);
  return selector.kind === 'record'
    ? order
    : `${describePart(selector)} ${namesAnOrder(by) ? 'in' : 'as'} ${order}`;
}

function describePart(selector: Exclude<Selector, { kind: 'record' }>): string {
  switch (selector.kind) {
    case 'field':
      return selector.name ? quote(selector.name) : `field ${selector.index + 1}`;
    case 'member':
      return quote(selector.path);
    case 'regex':
      return `the match of ${quote(selector.source)}`;
    case 'column':
      return selector.end === undefined
        ? `the text from column ${selector.start + 1}`
        : `columns ${selector.start + 1} to ${selector.end}`;
  }
}

/** "(Heapsort; not stable; 2 duplicates removed; header kept on top)". */
function remarks(
  { plan, unparsed, notes }: Summary,
  method: readonly string[],
  dropped: readonly string[],
): string {
  const mayBeMalformed =
    plan.keys.some(({ selector }) => selector.kind === 'member') && unitOf(plan.shape).streaming;
  const fault = `a missing or unreadable key${mayBeMalformed ? ', or malformed JSON,' : ''}`;
  const keyless = unparsed > 0 ? [`${formatCount(unparsed)} with ${fault} put last`] : [];
  const all = [...method, ...dropped, ...keyless, ...notes];
  return all.length > 0 ? ` (${all.join('; ')})` : '';
}

/** The algorithm and the stability, where they are not the defaults. */
function describeMethod({ algorithm, stable, unique }: Plan): string[] {
  return [
    ...(algorithm === DEFAULTS.algorithm ? [] : [ALGORITHMS[algorithm].label]),
    ...(stable || unique ? [] : ['not stable']),
  ];
}
