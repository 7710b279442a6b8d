import { MAX_RECORDS_QUADRATIC, type Algorithm } from './algorithm';

export const selection: Algorithm = {
  label: 'Selection sort',
  summary: 'Swaps the least remaining record to the front; the fewest moves',
  stable: false,
  cost: 'n²',
  maxRecords: MAX_RECORDS_QUADRATIC,
  sort(array) {
    for (let front = 0; front < array.length - 1; front++) {
      let least = front;
      for (let i = front + 1; i < array.length; i++) if (array.exceeds(least, i)) least = i;
      array.swap(front, least);
      array.observer?.reached({ kind: 'settled', start: front, end: front + 1 });
    }
  },
};
