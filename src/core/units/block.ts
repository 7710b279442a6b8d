import { cutBlocks } from '../syntax/layout/blocks';
import { groupsOf } from './group';
import type { UnitType } from './unit';

export const block: UnitType = {
  label: 'Blocks',
  summary: 'A line with what is nested under it and the comments above it',
  noun: ['block'],
  followsSyntax: true,
  cut: (text, options) => groupsOf(text, cutBlocks(text, options.syntax, options.entersSingleBlock), options),
};
