// The kernel's one-call routines, with the copying in and out that each needs.
import type { Kernel } from '../kernel/kernel';
import { LONG_HEADER } from './frames';
import type { KeyTable, RecordBatch } from './record-batch';

const WORK_PER_KEY = 22;

/** Sorts ascending indexes by their keys, stably and in place. */
export function sortByKeys(kernel: Kernel, { bytes, starts, ends }: KeyTable, indexes: Uint32Array): void {
  const keys = kernel.startWith(bytes);
  const order = kernel.put(indexes);
  const work = kernel.allocate(WORK_PER_KEY * indexes.length);
  kernel.run.sortKeys(keys, kernel.put(starts), kernel.put(ends), order, indexes.length, work);
  indexes.set(kernel.words(order, indexes.length));
}

/** The first record that is out of order, or with `strict` a repeat; the batch's length if there is none. */
export function firstDisorder(kernel: Kernel, batch: RecordBatch, strict: boolean): number {
  const { bytes, starts, ends } = batch.keys;
  const columns = [kernel.startWith(bytes), kernel.put(starts), kernel.put(ends)];
  return kernel.run.firstDisorder(...columns, batch.length, strict);
}

/** The records that `order` names, as frames. They lie in the kernel's memory, until its next use. */
export function packFrames(kernel: Kernel, batch: RecordBatch, order: Uint32Array): Uint8Array {
  const { records, keys, verbatim } = batch;
  const keyBytes = kernel.startWith(keys.bytes);
  const text = verbatim ? keyBytes : kernel.put(records.text);
  const recordStarts = kernel.put(records.starts);
  const keyStarts = verbatim ? recordStarts : kernel.put(keys.starts);
  const keyEnds = kernel.put(keys.ends);
  const outcomes = kernel.put(batch.outcomes.subarray(0, batch.length));
  const indexes = kernel.put(order);
  const out = kernel.allocate(
    records.text.length + (verbatim ? 0 : keys.bytes.length) + LONG_HEADER * order.length,
  );
  const columns = [text, recordStarts, keyBytes, keyStarts, keyEnds, outcomes];
  const end = kernel.run.packFrames(indexes, order.length, ...columns, out);
  return kernel.bytes.subarray(out, end);
}
