import { applyFixes, fixesOf, reviewRegions } from '../../../src/core/regions/review';

export const region = (options, body, mark = '#') =>
  `${mark} keep-sorted start ${options}\n${body}${mark} keep-sorted end\n`;

export const sortRegions = async (text) => applyFixes(text, fixesOf(await reviewRegions(text)));
