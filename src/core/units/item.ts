import { cutItems } from '../syntax/layout/items';
import type { UnitType } from './unit';

export const item: UnitType = {
  label: 'Items',
  summary: 'The parts of one line, such as a list between commas',
  noun: ['item'],
  isInline: true,
  read: (text, options) => ({ runs: cutItems(text, options.syntax, options.delimiter) }),
};
