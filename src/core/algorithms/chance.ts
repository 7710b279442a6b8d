import { RiffleError } from '../errors';
import { USE_AUTO } from './algorithm';
import type { Deck } from './deck';

/** Ten records have 3.6 million orders, about a second's work. Eleven have 40 million. */
export const MOST_FOR_CHANCE = 10;

/** After this many tries for each possible order, bad luck is no longer a believable cause. */
const PATIENCE = 100;

/** Calls `gamble` until the deck is sorted. It is given a source of positions below a bound. */
export function gambleUntilSorted(deck: Deck, gamble: (below: (bound: number) => number) => void): void {
  const below = (bound: number): number => Math.floor(Math.random() * bound);
  let triesLeft = deck.order.reduce((tries, _, i) => tries * (i + 1), PATIENCE);
  while (!isSorted(deck)) {
    if (triesLeft-- === 0) {
      throw new RiffleError(
        'input',
        'No order satisfies the comparison, which contradicts itself.',
        USE_AUTO,
      );
    }
    deck.observer?.reached({ kind: 'gamble' });
    gamble(below);
  }
}

function isSorted(deck: Deck): boolean {
  for (let i = 1; i < deck.length; i++) if (deck.exceeds(i - 1, i)) return false;
  return true;
}
