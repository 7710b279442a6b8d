import { collationEncoder } from './collation/encoder';
import type { CollatedOrder } from './order';

export const natural: CollatedOrder = {
  label: 'Natural',
  phrase: 'natural order',
  summary: 'Text, with digits by value: file9 before file10',
  collated: true,
  encoder: (settings) => collationEncoder(settings, true),
};
