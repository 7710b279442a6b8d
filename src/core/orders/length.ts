import { FIRST_NON_ASCII } from '../ascii';
import { characterLength } from '../utf8';
import type { EncodedOrder } from './order';

export const length: EncodedOrder = {
  label: 'Length',
  summary: 'The number of characters: z, ab, abc',
  phrase: 'order of length',
  collated: false,
  encoder: () => (bytes, start, end, key) => {
    key.pushCount(countCodePoints(bytes, start, end));
    return true;
  },
  integerReader: () => countCodePoints,
};

/** A byte that is no part of a character counts as one. */
function countCodePoints(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; count++) {
    at += bytes[at] < FIRST_NON_ASCII ? 1 : characterLength(bytes, at, end) || 1;
  }
  return count;
}
