import type { Algorithm } from './algorithm';
import { gambleUntilSorted, MOST_FOR_CHANCE } from './chance';

export const bozo: Algorithm = {
  label: 'Bozosort',
  summary: 'Swaps two records at random until all are in order',
  stable: false,
  cost: 'n!',
  mostRecords: MOST_FOR_CHANCE,
  sort: (deck) =>
    gambleUntilSorted(deck, (below) => {
      const { length } = deck;
      const first = below(length);
      deck.swap(first, (first + 1 + below(length - 1)) % length);
    }),
};
