import { RiffleError } from '../errors';
import { quote } from '../format';
import type { Plan } from '../options/plan';
import { describeBy } from './phrases';
import { unitOf } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { isEntryTime } from './entry-time';
import { keyExtractorFor } from './key-chain';
import { RecordKey } from './record-key';

/** The plan that a search goes by: records in the order of a chain are in the order of its first key. */
export function firstKeyOnly(plan: Plan): Plan {
  return { ...plan, keys: [plan.keys[0]], unique: false, dropsRepeats: false };
}

/** The two ends of a span in the records' order, however they were typed. Refuses one that does not parse. */
export function orderedSpan(
  { key, to = key }: { key: string; to?: string },
  plan: Plan,
): { key: string; to: string } {
  const [first, last] = [key, to].map((value) => targetKey(value, plan));
  return first.compareTo(last) > 0 ? { key: to, to: key } : { key, to };
}

/**
 * Compares a record's first key with the value searched for: negative if the record comes before it. The record
 * is given without its last line ending.
 */
export function probeFor(value: string, plan: Plan): (record: string | Uint8Array) => number {
  const target = targetKey(value, plan);
  const key = new RecordKey(keyExtractorFor(firstKeyOnly(plan)));
  return (record) => {
    const bytes = typeof record === 'string' ? encodeUtf8(record) : record;
    return key.read(bytes, 0, bytes.length).compareTo(target);
  };
}

/** Reads a value as if it were a whole record. */
function targetKey(value: string, plan: Plan): RecordKey {
  const [key] = plan.keys;
  const isWholeRow = key.selector.kind === 'record' && unitOf(plan.shape).isTable;
  // The date order alone does not read the forms that only logs have.
  const stamps = plan.shape.stamps?.filter(({ kind }) => kind === 'digits' || kind === 'uptime') ?? [];
  if (isEntryTime(key, plan.shape) && stamps.length > 0) {
    const shape = { ...plan.shape, stamps: stamps.map(({ kind }) => ({ kind, field: 0 })) };
    const bytes = encodeUtf8(`[${value.replace(/^\[|\]$/g, '').replace(/^\d+$/, '$&.0')}]`);
    const target = new RecordKey(keyExtractorFor({ ...firstKeyOnly(plan), shape })).read(
      bytes,
      0,
      bytes.length,
    );
    if (!target.isUnparsed) return target;
  }
  const extractor = keyExtractorFor({
    ...firstKeyOnly(plan),
    shape: isWholeRow ? plan.shape : { unit: 'line' },
    keys: [{ ...key, selector: { kind: 'record' } }],
  });
  const bytes = encodeUtf8(value);
  const target = new RecordKey(extractor).read(bytes, 0, bytes.length);
  if (!target.isUnparsed) return target;
  throw new RiffleError('option', `The key ${quote(value)} cannot be read ${describeBy(key.by)}.`, {
    remedy: {
      option: 'by',
      advice: 'Write it as the records do, or set %s to the order they are sorted by.',
    },
  });
}
