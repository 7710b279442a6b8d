/** Places a record against the target: negative if the record at `index` comes before it. */
export type Probe = (index: number) => number;

/** Hears of each probe before it is made, with the span `[low, high)` that is still in question. */
export type SearchObserver = (low: number, probe: number, high: number) => void;

/** The first index in `[low, high)` at which `holds` is false, or `high`. It must not hold again after. */
export function partitionPoint(
  low: number,
  high: number,
  holds: (index: number) => boolean,
  observer?: SearchObserver,
): number {
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    observer?.(low, middle, high);
    // It holds everywhere before `low`, and nowhere from `high` on.
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first of `length` sorted records that does not come before the target, or `length`. */
export function lowerBound(length: number, probe: Probe, observer?: SearchObserver): number {
  return partitionPoint(0, length, (index) => probe(index) < 0, observer);
}

/** The first of `length` sorted records that comes after the target, or `length`. */
export function upperBound(length: number, probe: Probe): number {
  return partitionPoint(0, length, (index) => probe(index) <= 0);
}

/** What `lowerBound` finds, by looking at each record in turn. */
export function linearSearch(length: number, probe: Probe, observer?: SearchObserver): number {
  for (let index = 0; index < length; index++) {
    observer?.(index, index, length);
    if (probe(index) >= 0) return index;
  }
  return length;
}
