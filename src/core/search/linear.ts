import type { Probe, SearchObserver } from './bounds';

/** What `lowerBound` finds, by looking at each record in turn. */
export function linearSearch(length: number, probe: Probe, observer?: SearchObserver): number {
  for (let index = 0; index < length; index++) {
    observer?.(index, index, length);
    if (probe(index) >= 0) return index;
  }
  return length;
}
