import type { Algorithm } from './algorithm';
import { bogo } from './bogo';
import { bozo } from './bozo';
import { bubble } from './bubble';
import { cocktail } from './cocktail';
import { counting } from './counting';
import { heap } from './heap';
import { insertion } from './insertion';
import { merge } from './merge';
import { mergeBottomUp } from './merge-bottom-up';
import { quick } from './quick';
import { radix } from './radix';
import { selection } from './selection';
import { shell } from './shell';
import { tim } from './tim';

/** Timsort is the best of these when records can only be compared. Byte keys have a kernel of their own. */
const auto: Algorithm = { ...tim, label: 'Automatic', summary: 'The fastest way for the order and the data' };

/** Every algorithm. The picker, the flags and the validation read this table. */
export const ALGORITHMS = {
  auto,
  merge,
  'merge-bottom-up': mergeBottomUp,
  tim,
  quick,
  heap,
  shell,
  insertion,
  selection,
  bubble,
  cocktail,
  counting,
  radix,
  bogo,
  bozo,
} satisfies Record<string, Algorithm>;

export type AlgorithmName = keyof typeof ALGORITHMS;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];
