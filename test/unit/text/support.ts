import fc from 'fast-check';
import { sortText } from '../../../src/core/sort/sort-text';

export const lines = (items) => items.map((item) => `${item}\n`).join('');

export const sortLines = (items, options) => sortText(lines(items), options).text.split('\n').slice(0, -1);

/** What the one-step commands do. */
export const oneStep = (text, context = {}, options = {}) =>
  sortText(text, { by: 'auto', unit: 'auto', ...options }, context);

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 20260301, numRuns });

/** Text made of the pieces that a parser cares about. */
export const soup = (pieces, maxLength = 40) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

export const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
