export const ALGORITHM_NAMES = [
  'auto',
  'merge',
  'merge-bottom-up',
  'tim',
  'quick',
  'heap',
  'shell',
  'insertion',
  'selection',
  'bubble',
  'cocktail',
  'counting',
  'radix',
  'bogo',
  'bozo',
] as const;

export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];
