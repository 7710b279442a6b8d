import { pluralize, formatCount, formatList, quote } from '../format';
import type { MergeMode } from '../options/options';
import type { Plan, PlannedKey } from '../options/plan';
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
  return `Sorted ${countedRecords(records, plan.shape)} by ${describeKeys(plan)}${remarks(summary, dropped)}`;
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
  return `Merged ${sources} into ${formatCount(written)} by ${describeKeys(plan)}${remarks(summary, dropped)}`;
}

/** `number, descending`, or `"state" as text, then field 3 as number`. */
export function describeKeys({ keys }: Plan): string {
  const named = keys.slice(0, MAX_KEYS_NAMED).map(describeKey).join(', then ');
  const more = keys.length - MAX_KEYS_NAMED;
  return more > 0 ? formatList([named, pluralize(more, 'more key')], 'and') : named;
}

function describeKey({ selector, by, descending }: PlannedKey): string {
  const order = descending ? `${by}, descending` : by;
  switch (selector.kind) {
    case 'record':
      return order;
    case 'field':
      return `${selector.name ? quote(selector.name) : `field ${selector.index + 1}`} as ${order}`;
    case 'regex':
      return `pattern ${quote(selector.source)} as ${order}`;
    case 'column':
      return `column ${selector.start + 1} as ${order}`;
  }
}

function remarks({ unparsed, notes }: Summary, dropped: readonly string[]): string {
  const keyless = unparsed > 0 ? [`${formatCount(unparsed)} with a missing or unreadable key put last`] : [];
  const all = [...dropped, ...keyless, ...notes];
  return all.length > 0 ? ` (${all.join('; ')})` : '';
}
