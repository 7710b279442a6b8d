import { MOST_FOR_QUADRATIC, type Algorithm } from './algorithm';
import { bubbleUp } from './bubble';
import type { Deck } from './deck';

export const cocktail: Algorithm = {
  label: 'Cocktail sort',
  summary: 'Bubble sort that passes to the right and to the left in turn',
  stable: true,
  cost: 'n²',
  mostRecords: MOST_FOR_QUADRATIC,
  sort(deck) {
    for (let start = 0, end = deck.length, up = true; end - start > 1; up = !up) {
      if (up) end = bubbleUp(deck, start, end);
      else start = bubbleDown(deck, start, end);
    }
  },
};

/** One pass to the left. Returns the new start of the unsorted span. */
function bubbleDown(deck: Deck, start: number, end: number): number {
  let unsorted = end;
  for (let i = end - 1; i > start; i--) {
    if (!deck.exceeds(i - 1, i)) continue;
    deck.swap(i - 1, i);
    unsorted = i;
  }
  deck.observer?.reached({ kind: 'settled', start, end: unsorted });
  return unsorted;
}
