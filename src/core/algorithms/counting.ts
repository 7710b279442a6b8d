import { RiffleError } from '../errors';
import { formatCount } from '../format';
import { USE_AUTO, type Algorithm } from './algorithm';
import { distribute } from './buckets';

/** There is one counter for each value from the least to the greatest, and this many take 40 MB. */
const MAX_SPAN = 10_000_000;

export const counting: Algorithm = {
  label: 'Counting sort',
  summary: 'Counts each value, which tells every record its place',
  stable: true,
  cost: 'n + span',
  needs: 'integers',
  sort(array, { integers = [] }) {
    const { length } = array;
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < length; i++) {
      if (integers[i] === Infinity) continue;
      min = Math.min(min, integers[i]);
      max = Math.max(max, integers[i]);
    }
    if (min === Infinity) return;
    checkSpan(min, max);
    const bucketAt = new Uint32Array(length);
    // One more bucket, at the end, takes the records that have no key.
    const sizes = new Uint32Array(max - min + 2);
    for (let i = 0; i < length; i++) sizes[(bucketAt[i] = Math.min(integers[i], max + 1) - min)]++;
    array.observer?.reached({ kind: 'buckets', start: 0, end: length, sizes });
    distribute(array, 0, length, bucketAt, sizes, new Uint32Array(length));
  },
};

/** Refuses keys that counting sort cannot count. NaN stands for one that is no integer. */
export function checkSpan(min: number, max: number): void {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max)) {
    throw new RiffleError('option', 'The counting algorithm needs whole numbers.', USE_AUTO);
  }
  if (max - min <= MAX_SPAN) return;
  const allowed = `The counting algorithm takes keys at most ${formatCount(MAX_SPAN)} apart`;
  throw new RiffleError('limit', `${allowed}, and these are ${formatCount(max - min)} apart.`, USE_AUTO);
}
