import type { Algorithm } from './algorithm';
import type { Deck } from './deck';
import { heapSortSpan } from './heap';
import { sortIfShort } from './insertion';

export const quick: Algorithm = {
  label: 'Quicksort',
  summary: 'Parts the records around a pivot, then sorts each side',
  stable: false,
  cost: 'n log n',
  // Twice the depth that perfect pivots need. Chance hardly ever uses that up; a hostile input does.
  sort: (deck) => sortSpan(deck, 0, deck.length, 2 * Math.ceil(Math.log2(deck.length + 1))),
};

/** `depthLeft` bounds both the stack and the time. */
function sortSpan(deck: Deck, start: number, end: number, depthLeft: number): void {
  if (sortIfShort(deck, start, end)) return;
  if (depthLeft === 0) {
    deck.observer?.reached({ kind: 'fallback', start, end });
    return heapSortSpan(deck, start, end);
  }
  const at = partition(deck, start, end);
  deck.observer?.reached({ kind: 'partitioned', start, end, at });
  sortSpan(deck, start, at, depthLeft - 1);
  sortSpan(deck, at + 1, end, depthLeft - 1);
}

/** Returns the pivot's final position: nothing before it is greater, and nothing after it is less. */
function partition(deck: Deck, start: number, end: number): number {
  const last = end - 1;
  const middle = (start + last) >>> 1;
  if (middle > start && deck.exceeds(start, middle)) deck.swap(start, middle);
  if (deck.exceeds(middle, last)) {
    deck.swap(middle, last);
    if (middle > start && deck.exceeds(start, middle)) deck.swap(start, middle);
  }
  if (end - start <= 3) return middle;
  deck.observer?.reached({ kind: 'pivot', start, end, at: middle });

  // The least and greatest of the three are on their sides already. The median waits beside the least.
  const home = start + 1;
  deck.swap(middle, home);
  let low = home + 1;
  let high = last - 1;
  for (;;) {
    // Both scans stop at a key equal to the pivot, so equal keys are shared evenly between the sides.
    while (low <= high && deck.exceeds(home, low)) low++;
    while (low <= high && deck.exceeds(high, home)) high--;
    if (low >= high) break;
    deck.swap(low++, high--);
  }
  deck.swap(home, high);
  return high;
}
