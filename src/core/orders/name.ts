import type { CollatedOrder } from './order';

export const name: CollatedOrder = {
  label: 'Name',
  summary: 'Dictionary order',
  collated: true,
  comparator: ({ locale, ignoreCase }) =>
    new Intl.Collator(locale, { numeric: true, sensitivity: ignoreCase ? 'accent' : 'variant' }).compare,
  encoder: () => () => false,
};
