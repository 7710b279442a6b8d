import { collationEncoder } from './collation/encoder';
import type { CollatedOrder } from './order';

export const text: CollatedOrder = {
  label: 'Text',
  summary: 'Dictionary order: ant, Bee, école, zinc',
  collated: true,
  encoder: (settings) => collationEncoder(settings, false),
};
