import type { Algorithm } from './algorithm';
import type { Deck } from './deck';
import { sortIfShort } from './insertion';

export const merge: Algorithm = {
  label: 'Merge sort',
  summary: 'Sorts each half, then merges the two',
  stable: true,
  cost: 'n log n',
  // Only a left half is ever set aside, and it is never the longer one.
  sort: (deck) => sortSpan(deck, 0, deck.length, new Uint32Array(deck.length >>> 1)),
};

function sortSpan(deck: Deck, start: number, end: number, scratch: Uint32Array): void {
  if (sortIfShort(deck, start, end)) return;
  const middle = (start + end) >>> 1;
  deck.observer?.reached({ kind: 'split', start, middle, end });
  sortSpan(deck, start, middle, scratch);
  sortSpan(deck, middle, end, scratch);
  mergeRuns(deck, start, middle, end, scratch);
}

/** Tells the observer of two neighbouring runs. False if they are in order already, and need no merge. */
export function beginMerge(deck: Deck, start: number, middle: number, end: number): boolean {
  const overlap = deck.exceeds(middle - 1, middle);
  deck.observer?.reached({ kind: overlap ? 'merging' : 'joined', start, middle, end });
  return overlap;
}

/** Merges the sorted runs `[start, middle)` and `[middle, end)`. `scratch` must hold the first. */
export function mergeRuns(
  deck: Deck,
  start: number,
  middle: number,
  end: number,
  scratch: Uint32Array,
): void {
  if (!beginMerge(deck, start, middle, end)) return;
  const { order, compare } = deck;
  const held = middle - start;
  for (let i = 0; i < held; i++) scratch[i] = deck.lift(start + i);
  let left = 0;
  let right = middle;
  let to = start;
  while (left < held && right < end) {
    // A tie goes to the left run, which keeps the sort stable.
    deck.put(compare(scratch[left], order[right]) > 0 ? order[right++] : scratch[left++], to++);
  }
  // What remains of the right run is in place already.
  while (left < held) deck.put(scratch[left++], to++);
  deck.observer?.reached({ kind: 'run', start, end });
}
