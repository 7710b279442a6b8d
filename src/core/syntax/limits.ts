import { RiffleError } from '../errors';
import { formatCount } from '../format';

/** A syntax tree takes some fifty times the memory of its text. JSON needs none, and has no such limit. */
export const MAX_PARSED_CHARACTERS = 5_000_000;
/** Some 12,000 lines, parsed in a fifth of a second. A longer text is parsed off the editor's thread. */
export const MAX_PARSED_AT_ONCE = 500_000;
/** Each level of a recursive sort is a pass over the text. Real data stays under a tenth of this. */
export const MAX_DEPTH = 500;
/** A block takes up to 750 bytes while it is sorted, so this many stay under 1 GB. */
export const MAX_BLOCKS = 1_000_000;

export function tooManyBlocks(): RiffleError {
  const reason = `Blocks are sorted in memory, up to ${formatCount(MAX_BLOCKS)} in one list, and this has more.`;
  const advice = 'If each is one line, set %s to line, which sorts at any size.';
  return new RiffleError('limit', reason, { remedy: { option: 'unit', advice } });
}
