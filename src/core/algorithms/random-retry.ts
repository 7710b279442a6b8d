import { RiffleError } from '../errors';
import { USE_AUTO } from './algorithm';
import type { IndexArray } from './index-array';

/** Ten records have 3.6 million orders, about a second's work. Eleven have 40 million. */
export const MAX_RECORDS_RANDOM = 10;

/** After this many tries for each possible order, bad luck is no longer a believable cause. */
const MAX_ATTEMPTS = 100;

/** Calls `gamble` until the deck is sorted. It is given a source of positions below a bound. */
export function retryUntilSorted(
  array: IndexArray,
  gamble: (below: (bound: number) => number) => void,
): void {
  const below = (bound: number): number => Math.floor(Math.random() * bound);
  let triesLeft = array.order.reduce((tries, _, i) => tries * (i + 1), MAX_ATTEMPTS);
  while (!isSorted(array)) {
    if (triesLeft-- === 0) {
      throw new RiffleError(
        'input',
        'No order satisfies the comparison, which contradicts itself.',
        USE_AUTO,
      );
    }
    array.observer?.reached({ kind: 'gamble' });
    gamble(below);
  }
}

function isSorted(array: IndexArray): boolean {
  for (let i = 1; i < array.length; i++) if (array.exceeds(i - 1, i)) return false;
  return true;
}
