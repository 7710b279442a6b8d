import type { MergeMode } from '../spec/options';
import type { Plan, PlannedKey, Shape } from '../spec/plan';
import { counted, grouped, listed, quote } from '../words';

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

const NOUNS: Record<Shape['unit'], [singular: string, plural?: string]> = {
  line: ['line'],
  block: ['block'],
  paragraph: ['paragraph'],
  csv: ['row'],
  log: ['log entry', 'log entries'],
  item: ['item'],
};
/** Beyond these, a list of keys or inputs is no longer one line. */
const MOST_KEYS_NAMED = 3;
const MOST_INPUTS_NAMED = 6;

/** "12 blocks". */
export function countedRecords(count: number, { unit }: Shape): string {
  return counted(count, ...NOUNS[unit]);
}

/** "Sorted 12 blocks by name". */
export function describeSort(summary: Summary): string {
  const { plan, records, written } = summary;
  const dropped = records > written ? [`${counted(records - written, 'duplicate')} removed`] : [];
  return `Sorted ${countedRecords(records, plan.shape)} by ${describeKeys(plan)}${remarks(summary, dropped)}`;
}

/** "Merged 4 + 3 lines into 5 by number (2 replaced)". */
export function describeMerge(summary: Summary, mode: MergeMode): string {
  const { plan, records, written, inputs = [records] } = summary;
  const [singular, plural = `${singular}s`] = NOUNS[plan.shape.unit];
  const sources =
    inputs.length <= MOST_INPUTS_NAMED
      ? `${inputs.map(grouped).join(' + ')} ${plural}`
      : `${countedRecords(records, plan.shape)} from ${grouped(inputs.length)} inputs`;
  const fate = mode === 'first' || mode === 'last' ? 'replaced' : 'dropped';
  const dropped = records > written ? [`${grouped(records - written)} ${fate}`] : [];
  return `Merged ${sources} into ${grouped(written)} by ${describeKeys(plan)}${remarks(summary, dropped)}`;
}

/** `number, descending`, or `"state" as text, then field 3 as number`. */
export function describeKeys({ keys }: Plan): string {
  const named = keys.slice(0, MOST_KEYS_NAMED).map(describeKey).join(', then ');
  const more = keys.length - MOST_KEYS_NAMED;
  return more > 0 ? listed([named, counted(more, 'more key')], 'and') : named;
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
  const keyless = unparsed > 0 ? [`${grouped(unparsed)} with a missing or unreadable key put last`] : [];
  const all = [...dropped, ...keyless, ...notes];
  return all.length > 0 ? ` (${all.join('; ')})` : '';
}
