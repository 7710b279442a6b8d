import { collatorFor } from './collation/comparator';
import { collationEncoder } from './collation/encoder';
import type { CollatedOrder } from './order';

export const natural: CollatedOrder = {
  label: 'Natural',
  phrase: 'natural order',
  summary: 'Text, with digits by value: file9 before file10',
  collated: true,
  comparator(settings) {
    const compare = collatorFor(settings, true);
    return (a, b) => compare(a, b) || byLeadingZeros(a, b);
  },
  encoder: (settings) => collationEncoder(settings, true),
};

/** The collator takes "a01" for "a1", and `unique` would drop one. More zeros go first. */
function byLeadingZeros(a: string, b: string): number {
  const left = leadingZeros(a);
  const right = leadingZeros(b);
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (right[i] ?? 0) - (left[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

function leadingZeros(text: string): number[] {
  return Array.from(text.matchAll(/(0*)\d+/g), ([, zeros]) => zeros.length);
}
