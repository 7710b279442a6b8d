import { RiffleError } from '../errors';
import { quote } from '../format';
import { KeyWriter } from '../key-writer';
import type { Plan } from '../options/plan';
import { unitOf } from '../units/table';
import { compareBytes, encodeUtf8 } from '../utf8';
import { keyExtractorFor } from './key-chain';
import { Outcome } from './key-extractor';

/**
 * Compares a record's first key with a sought value: negative if the record comes before it. The record
 * is given without its last line ending.
 */
export function probeFor(value: string, plan: Plan): (record: string | Uint8Array) => number {
  const [key] = plan.keys;
  const ofRecord = keyExtractorFor({ ...plan, keys: [key], unique: false });
  const isWholeRow = key.selector.kind === 'record' && unitOf(plan.shape).isTable;
  const ofValue = keyExtractorFor({
    ...plan,
    shape: isWholeRow ? plan.shape : { unit: 'line' },
    keys: [{ ...key, selector: { kind: 'record' } }],
    unique: false,
  });
  const bytes = encodeUtf8(value);
  const queryKey = new KeyWriter();
  if (ofValue.encode(bytes, 0, bytes.length, queryKey, 0) & Outcome.Unparsed) {
    throw new RiffleError('option', `The key ${quote(value)} cannot be read by ${key.by}.`, {
      remedy: {
        option: 'by',
        advice: 'Write it as the records do, or set %s to the order they are sorted by.',
      },
    });
  }
  const query = ofValue.collation?.read(bytes, 0, bytes.length);
  const recordKey = new KeyWriter();
  return (record) => {
    const text = typeof record === 'string' ? encodeUtf8(record) : record;
    const { collation } = ofRecord;
    if (collation && query) return collation.compare(collation.read(text, 0, text.length), query);
    recordKey.length = 0;
    ofRecord.encode(text, 0, text.length, recordKey, 0);
    return compareBytes(recordKey.bytes, 0, recordKey.length, queryKey.bytes, 0, queryKey.length);
  };
}
