import { MOST_FOR_QUADRATIC, type Algorithm } from './algorithm';

export const selection: Algorithm = {
  label: 'Selection sort',
  summary: 'Swaps the least remaining record to the front; the fewest moves',
  stable: false,
  cost: 'n²',
  mostRecords: MOST_FOR_QUADRATIC,
  sort(deck) {
    for (let front = 0; front < deck.length - 1; front++) {
      let least = front;
      for (let i = front + 1; i < deck.length; i++) if (deck.exceeds(least, i)) least = i;
      deck.swap(front, least);
      deck.observer?.reached({ kind: 'settled', start: front, end: front + 1 });
    }
  },
};
