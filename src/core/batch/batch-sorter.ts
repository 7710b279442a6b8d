import { sortedIndexes, type Method } from '../algorithms/run';
import { partitionPoint } from '../algorithms/search';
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
    // Which of several equal records `unique` keeps must not hang on the algorithm.
    const method = { algorithm, stable: this.sorting.stable || unique };
    let order: Uint32Array;
    if (algorithm === 'auto') order = this.sortByBestMeans(batch);
    else if (algorithm === 'counting') order = this.sortByCounting(batch, method);
    else order = sortedIndexes(batch, method);
    return unique ? withoutRepeats(order, batch) : order;
  }

  /** The ascending indexes of the records whose outcome, under `mask`, is `wanted`. Valid until the next call. */
  select({ length, outcomes }: RecordBatch, mask: number, wanted: number): Uint32Array {
    if (this.indexes.length < length) this.indexes = new Uint32Array(outcomes.length);
    const { indexes } = this;
    let count = 0;
    for (let i = 0; i < length; i++) if ((outcomes[i] & mask) === wanted) indexes[count++] = i;
    return indexes.subarray(0, count);
  }

  /** Records with byte keys go to the kernel, the others to the collator, and the two results are merged. */
  private sortByBestMeans(batch: RecordBatch): Uint32Array {
    const precedence = (a: number, b: number): number => batch.compare(a, b) || a - b;
    const collated = batch.collated ? Array.from(this.select(batch, Outcome.Collated, Outcome.Collated)) : [];
    const keyed = this.select(batch, Outcome.Collated | Outcome.Skipped, 0);
    sortByKeys(this.kernel, batch.keys, keyed);
    return collated.length ? mergeFewIntoMany(collated.sort(precedence), keyed, precedence) : keyed;
  }

  /** Counting leaves the records without a key last and in input order. `unique` needs them by their bytes. */
  private sortByCounting(batch: RecordBatch, method: Method): Uint32Array {
    const order = sortedIndexes(batch, method);
    sortByKeys(this.kernel, batch.keys, order.subarray(batch.length - batch.unparsed));
    return order;
  }
}

/** Gallops through `many`, so that most of its records never meet the collator. */
function mergeFewIntoMany(
  few: number[],
  many: Uint32Array,
  compare: (a: number, b: number) => number,
): Uint32Array {
  const merged = new Uint32Array(few.length + many.length);
  let taken = 0;
  few.forEach((record, placed) => {
    const precedes = (at: number): boolean => compare(many[at], record) < 0;
    let reach = 1;
    while (taken + reach <= many.length && precedes(taken + reach - 1)) reach *= 2;
    const place = partitionPoint(taken + (reach >> 1), Math.min(taken + reach - 1, many.length), precedes);
    for (; taken < place; taken++) merged[taken + placed] = many[taken];
    merged[taken + placed] = record;
  });
  merged.set(many.subarray(taken), taken + few.length);
  return merged;
}

function withoutRepeats(order: Uint32Array, { compare }: RecordBatch): Uint32Array {
  let kept = 0;
  for (const index of order) if (kept === 0 || compare(order[kept - 1], index) !== 0) order[kept++] = index;
  return order.subarray(0, kept);
}
