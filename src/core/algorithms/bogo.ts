import type { Algorithm } from './algorithm';
import { gambleUntilSorted, MOST_FOR_CHANCE } from './chance';

export const bogo: Algorithm = {
  label: 'Bogosort',
  summary: 'Shuffles until the records happen to be in order',
  stable: false,
  cost: 'n × n!',
  mostRecords: MOST_FOR_CHANCE,
  sort: (deck) =>
    gambleUntilSorted(deck, (below) => {
      for (let last = deck.length - 1; last > 0; last--) deck.swap(below(last + 1), last);
    }),
};
