import type { Algorithm } from './algorithm';
import { retryUntilSorted, MAX_RECORDS_RANDOM } from './random-retry';

export const bozo: Algorithm = {
  label: 'Bozosort',
  summary: 'Swaps two records at random until all are in order',
  stable: false,
  cost: 'n!',
  maxRecords: MAX_RECORDS_RANDOM,
  sort: (array) =>
    retryUntilSorted(array, (below) => {
      const { length } = array;
      const first = below(length);
      array.swap(first, (first + 1 + below(length - 1)) % length);
    }),
};
