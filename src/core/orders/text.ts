import type { CollatedOrder } from './order';

export const text: CollatedOrder = {
  label: 'Text',
  summary: 'Dictionary order',
  collated: true,
  comparator: ({ locale, ignoreCase }) =>
    new Intl.Collator(locale, { numeric: false, sensitivity: ignoreCase ? 'accent' : 'variant' }).compare,
  encoder: () => () => false,
};
