import { RiffleError } from '../errors';
import { formatCount } from '../format';

/** A syntax tree takes some fifty times the memory of its text. JSON needs none, and has no such limit. */
export const MAX_PARSED_CHARACTERS = 5_000_000;
/** Some 12,000 lines, parsed in a fifth of a second. A longer text is parsed off the editor's thread. */
export const MAX_PARSED_AT_ONCE = 500_000;
/** Each level of a recursive sort is a pass over the text. Real data stays under a tenth of this. */
export const MAX_DEPTH = 500;
/** Each takes some 650 bytes while it is sorted. A 50 MB array of the smallest real objects has fewer. */
export const MAX_BLOCKS = 2_000_000;
/** A recursive sort holds all levels at once, and takes twice as much for each member. This is some 20 MB of JSON. */
export const MAX_NESTED_MEMBERS = 1_000_000;

export function tooMany(plural: string): RiffleError {
  const reason = `At most ${formatCount(MAX_BLOCKS)} ${plural} can be sorted in memory, and this has more.`;
  const advice = 'Split it, or put each on a line and set %s to line, which sorts at any size.';
  return new RiffleError('limit', reason, { remedy: { option: 'unit', advice } });
}
