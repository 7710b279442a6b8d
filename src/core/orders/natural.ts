import type { CollatedOrder } from './order';

export const natural: CollatedOrder = {
  label: 'Natural',
  summary: 'Dictionary order',
  collated: true,
  comparator: ({ locale, ignoreCase }) =>
    new Intl.Collator(locale, { numeric: true, sensitivity: ignoreCase ? 'accent' : 'variant' }).compare,
  encoder: () => () => false,
};
