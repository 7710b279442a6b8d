import { MOST_FOR_QUADRATIC, type Algorithm } from './algorithm';
import type { Deck } from './deck';

export const bubble: Algorithm = {
  label: 'Bubble sort',
  summary: 'Swaps neighbours until a pass finds none out of order',
  stable: true,
  cost: 'n²',
  mostRecords: MOST_FOR_QUADRATIC,
  sort(deck) {
    for (let end = deck.length; end > 1;) end = bubbleUp(deck, 0, end);
  },
};

/** One pass to the right. Returns the new end of the unsorted span: all past the last swap is settled. */
export function bubbleUp(deck: Deck, start: number, end: number): number {
  let settled = start;
  for (let i = start + 1; i < end; i++) {
    if (!deck.exceeds(i - 1, i)) continue;
    deck.swap(i - 1, i);
    settled = i;
  }
  deck.observer?.reached({ kind: 'settled', start: settled, end });
  return settled;
}
