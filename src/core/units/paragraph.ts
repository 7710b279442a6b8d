import { groupsOf } from './group';
import { paragraphsOf } from './rows';
import type { UnitType } from './unit';

export const paragraph: UnitType = {
  label: 'Paragraphs',
  summary: 'Lines between blank lines',
  noun: ['paragraph'],
  isSpaced: true,
  cut(text, options) {
    // A paragraph's keys are read from all of its lines.
    const pieces = paragraphsOf(text, 0).map(({ start, end }) => ({
      start,
      end,
      text: text.slice(start, end).replaceAll('\r\n', '\n').slice(0, -1),
    }));
    return groupsOf(text, [pieces], options);
  },
};
