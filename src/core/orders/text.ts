import { collatorFor } from './collation/comparator';
import { collationEncoder } from './collation/encoder';
import type { CollatedOrder } from './order';

export const text: CollatedOrder = {
  label: 'Text',
  summary: 'Dictionary order: ant, Bee, école, zinc',
  collated: true,
  comparator: (settings) => collatorFor(settings),
  encoder: (settings) => collationEncoder(settings, false),
};
