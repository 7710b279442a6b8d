import type { Algorithm } from './algorithm';
import type { Deck } from './deck';

export const heap: Algorithm = {
  label: 'Heapsort',
  summary: 'Keeps the greatest record on top of a heap, and takes it off',
  stable: false,
  cost: 'n log n',
  sort: (deck) => heapSortSpan(deck, 0, deck.length),
};

export function heapSortSpan(deck: Deck, start: number, end: number): void {
  if (end - start < 2) return;
  deck.observer?.reached({ kind: 'heapify', start, end });
  for (let parent = ((start + end) >>> 1) - 1; parent >= start; parent--) siftDown(deck, start, parent, end);
  for (let last = end - 1; last > start; last--) {
    deck.observer?.reached({ kind: 'heap', start, end: last + 1 });
    deck.swap(start, last);
    deck.observer?.reached({ kind: 'settled', start: last, end: last + 1 });
    siftDown(deck, start, start, last);
  }
}

/** Sinks the record at `parent` until no child exceeds it, in the heap `[root, end)`. */
function siftDown(deck: Deck, root: number, parent: number, end: number): void {
  for (let child; (child = 2 * parent - root + 1) < end; parent = child) {
    if (child + 1 < end && deck.exceeds(child + 1, child)) child++;
    if (!deck.exceeds(child, parent)) return;
    deck.swap(parent, child);
  }
}
