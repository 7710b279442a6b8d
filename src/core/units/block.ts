import { readLayout } from '../syntax/layout/blocks';
import type { UnitType } from './unit';

export const block: UnitType = {
  label: 'Blocks',
  summary: 'A line with what is nested under it and the comments above it',
  noun: ['block'],
  followsSyntax: true,
  read: (text, options) => readLayout(text, options.syntax, options),
};
