import type { KeyTable } from '../keys/record-batch';
import type { Kernel } from './kernel';

const WORK_PER_KEY = 22;

/** Sorts ascending indexes by their keys, stably and in place. */
export function sortByKeys(kernel: Kernel, { bytes, starts, ends }: KeyTable, indexes: Uint32Array): void {
  const order = kernel.reset().put(indexes);
  const work = kernel.allocate(WORK_PER_KEY * indexes.length);
  kernel.run.sortKeys(kernel.put(bytes), kernel.put(starts), kernel.put(ends), order, indexes.length, work);
  indexes.set(kernel.words(order, indexes.length));
}
