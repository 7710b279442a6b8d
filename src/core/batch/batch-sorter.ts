import { sortedIndexes, type Method } from '../algorithms/run';
import type { Kernel } from '../kernel/kernel';
import { Outcome } from '../keys/key-extractor';
import type { RecordBatch } from './record-batch';
import { sortByKeys } from './routines';

export interface Sorting extends Method {
  readonly unique: boolean;
}

/** Puts batches in order, with the algorithm that was chosen. */
export class BatchSorter {
  private indexes = new Uint32Array(0);

  constructor(
    private readonly kernel: Kernel,
    private readonly sorting: Sorting,
  ) {}

  /** The indexes of the records to write, in order. The next call overwrites them. */
  sort(batch: RecordBatch): Uint32Array {
    const { algorithm, unique } = this.sorting;
    // Which of several equal records `unique` keeps must not depend on the algorithm.
    const method = { algorithm, stable: this.sorting.stable || unique };
    let order: Uint32Array;
    if (algorithm === 'auto') order = this.sortInKernel(batch);
    else if (algorithm === 'counting') order = this.sortByCounting(batch, method);
    else order = sortedIndexes(batch, method);
    return unique ? withoutRepeats(order, batch) : order;
  }

  /** The ascending indexes of the records, without the lines that were skipped. Valid until the next call. */
  inInputOrder({ length, outcomes }: RecordBatch): Uint32Array {
    if (this.indexes.length < length) this.indexes = new Uint32Array(outcomes.length);
    return this.indexes.subarray(0, listRecords(outcomes, length, this.indexes));
  }

  private sortInKernel(batch: RecordBatch): Uint32Array {
    const order = this.inInputOrder(batch);
    sortByKeys(this.kernel, batch.keys, order);
    return order;
  }

  /** Counting leaves the records without a key last and in input order. `unique` needs them by their bytes. */
  private sortByCounting(batch: RecordBatch, method: Method): Uint32Array {
    const order = sortedIndexes(batch, method);
    sortByKeys(this.kernel, batch.keys, order.subarray(batch.length - batch.unparsed));
    return order;
  }
}

function listRecords(outcomes: Uint8Array, length: number, indexes: Uint32Array): number {
  let count = 0;
  for (let i = 0; i < length; i++) if (!(outcomes[i] & Outcome.Skipped)) indexes[count++] = i;
  return count;
}

function withoutRepeats(order: Uint32Array, { compare }: RecordBatch): Uint32Array {
  let kept = 0;
  for (const index of order) if (kept === 0 || compare(order[kept - 1], index) !== 0) order[kept++] = index;
  return order.subarray(0, kept);
}
