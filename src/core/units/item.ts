import { cutItems } from '../syntax/layout/items';
import { groupsOf } from './group';
import type { UnitType } from './unit';

export const item: UnitType = {
  label: 'Items',
  summary: 'The parts of one line, such as a list between commas',
  noun: ['item'],
  isInline: true,
  cut: (text, options) => groupsOf(text, cutItems(text, options.syntax, options.delimiter), options),
};
