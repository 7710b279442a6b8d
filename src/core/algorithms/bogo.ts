import type { Algorithm } from './algorithm';
import { retryUntilSorted, MAX_RECORDS_RANDOM } from './random-retry';

export const bogo: Algorithm = {
  label: 'Bogosort',
  summary: 'Shuffles until the records happen to be in order',
  stable: false,
  cost: 'n × n!',
  maxRecords: MAX_RECORDS_RANDOM,
  sort: (array) =>
    retryUntilSorted(array, (below) => {
      for (let last = array.length - 1; last > 0; last--) array.swap(below(last + 1), last);
    }),
};
