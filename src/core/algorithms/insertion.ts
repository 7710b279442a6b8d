import { MOST_FOR_QUADRATIC, type Algorithm } from './algorithm';
import type { Deck } from './deck';

/** Up to this, splitting a span again costs more in bookkeeping than insertion does in comparisons. */
const INSERTION_CUTOFF = 8;
/** A short input is still cut into this many parts, so that the chosen algorithm does the work. */
const FEWEST_PARTS = 8;

export const insertion: Algorithm = {
  label: 'Insertion sort',
  summary: 'Slides each record back to its place; quick when nearly sorted',
  stable: true,
  cost: 'n²',
  mostRecords: MOST_FOR_QUADRATIC,
  sort(deck) {
    for (let next = 1; next < deck.length; next++) {
      insert(deck, 0, next, 1);
      deck.observer?.reached({ kind: 'run', start: 0, end: next + 1 });
    }
  },
};

/** Slides the record at `from` back into the sorted records that lie before it, `gap` apart, from `start`. */
export function insert(deck: Deck, start: number, from: number, gap: number): void {
  if (!deck.exceeds(from - gap, from)) return;
  const { order, compare } = deck;
  const record = deck.lift(from);
  let hole = from;
  do {
    deck.put(order[hole - gap], hole);
    hole -= gap;
  } while (hole - gap >= start && compare(order[hole - gap], record) > 0);
  deck.put(record, hole);
}

/** Sorts a span by insertion if it is too short to be worth dividing, and says whether it did. */
export function sortIfShort(deck: Deck, start: number, end: number): boolean {
  const length = end - start;
  if (length < 2) return true;
  if (length > INSERTION_CUTOFF || length * FEWEST_PARTS > deck.length) return false;
  deck.observer?.reached({ kind: 'short', start, end });
  for (let next = start + 1; next < end; next++) insert(deck, start, next, 1);
  deck.observer?.reached({ kind: 'run', start, end });
  return true;
}
