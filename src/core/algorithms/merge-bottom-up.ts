import type { Algorithm } from './algorithm';
import { mergeRuns } from './merge';

export const mergeBottomUp: Algorithm = {
  label: 'Bottom-up merge sort',
  summary: 'Merges runs of 1, then of 2, then of 4, with no recursion',
  stable: true,
  cost: 'n log n',
  sort(array) {
    const { length } = array;
    const scratch = new Uint32Array(length);
    for (let width = 1; width < length; width *= 2) {
      for (let start = 0; start + width < length; start += 2 * width) {
        mergeRuns(array, start, start + width, Math.min(start + 2 * width, length), scratch);
      }
    }
  },
};
