import { RiffleError } from '../errors';
import type { Plan } from '../spec/plan';
import { compareBytes, encodeUtf8 } from '../utf8';
import { quote } from '../words';
import { KeyWriter } from './key-writer';
import { Outcome } from './keying';
import { keyingFor } from './plan-keying';

/**
 * Compares a record's first key with a sought value: negative if the record comes before it. The record
 * is given without its last line ending.
 */
export function probeFor(value: string, plan: Plan): (record: string | Uint8Array) => number {
  const [key] = plan.keys;
  const ofRecord = keyingFor({ ...plan, keys: [key], unique: false });
  const isWholeRow = key.selector.kind === 'record' && plan.shape.unit === 'csv';
  const ofValue = keyingFor({
    ...plan,
    shape: isWholeRow ? plan.shape : { unit: 'line' },
    keys: [{ ...key, selector: { kind: 'record' } }],
    unique: false,
  });
  const bytes = encodeUtf8(value);
  const soughtKey = new KeyWriter();
  if (ofValue.encode(bytes, 0, bytes.length, soughtKey, 0) & Outcome.Unparsed) {
    throw new RiffleError('option', `The key ${quote(value)} cannot be read by ${key.by}.`, {
      remedy: {
        option: 'by',
        advice: 'Write it as the records do, or set %s to the order they are sorted by.',
      },
    });
  }
  const sought = ofValue.collation?.read(bytes, 0, bytes.length);
  const recordKey = new KeyWriter();
  return (record) => {
    const text = typeof record === 'string' ? encodeUtf8(record) : record;
    const { collation } = ofRecord;
    if (collation && sought) return collation.compare(collation.read(text, 0, text.length), sought);
    recordKey.length = 0;
    ofRecord.encode(text, 0, text.length, recordKey, 0);
    return compareBytes(recordKey.bytes, 0, recordKey.length, soughtKey.bytes, 0, soughtKey.length);
  };
}
