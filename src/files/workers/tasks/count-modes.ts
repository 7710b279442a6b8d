import { countMergeModes } from '../../../core/merge/merge-texts';
import type { MergeMode, MergeOptions } from '../../../core/options/options';
import { decodeUtf8 } from '../../../core/utf8';
import type { WholeText } from './in-memory';

/** For units that are read whole: how many records each mode of a merge would give. */
export function countModes(args: {
  texts: readonly WholeText[];
  options: MergeOptions;
}): Record<MergeMode, number> {
  const inputs = args.texts.map(({ bytes, ...context }) => ({ ...context, text: decodeUtf8(bytes) }));
  return countMergeModes(inputs, args.options);
}
